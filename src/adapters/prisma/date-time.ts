import type { CellKind } from "../../storage/shape.js";

/** A cell as Prisma takes it. It knows a day or a time of day only as an instant, of which it keeps that part in UTC. */
export function toDateTime(kind: CellKind, cell: unknown): unknown {
  if (typeof cell !== "string") return cell;
  if (kind === "day") return `${cell}T00:00:00.000Z`;
  if (kind !== "time") return cell;
  if (cell === "24:00:00")
    throw new RangeError("Prisma would store 24:00 as 00:00: list this range in the option json");
  return `1970-01-01T${cell}.000Z`;
}
