import { isFields, storedForm, type Fields } from "../core/kind.js";
import { isValue } from "../core/value.js";
import { writeCell, type Dialect } from "./cell.js";
import type { Column, Part } from "./layout.js";

type Cells = [name: string, cell: unknown][];

/** Every object seems to have a `constructor`, so such a key counts only as an own property. */
export const fieldOf = (fields: Fields, key: string): unknown =>
  key in Object.prototype && !Object.hasOwn(fields, key) ? undefined : fields[key];

function keyOf({ path }: Part, value: unknown): string | null {
  if (value === null) return null;
  if (isValue(value)) return value.key;
  throw new TypeError(`"${path.join(".")}" has no key: the option keys is for fields that hold a value type`);
}

function cellOf({ kind, path, isJsonColumn }: Column, json: unknown, dialect: Dialect): unknown {
  // Once a driver has parsed it, the text "123" would look like the JSON of a number.
  if (isJsonColumn && typeof json === "string" && dialect !== "sqlite") {
    throw new TypeError(
      `"${path.join(".")}" holds bare text, which a JSON column would not give back: wrap it in an object`,
    );
  }
  if (kind === "json" || !(isFields(json) || Array.isArray(json))) return writeCell(kind, json, dialect);
  throw new TypeError(
    kind === "unknown"
      ? `The schema of "${path.join(".")}" does not tell what it holds: list it in the option json`
      : `"${path.join(".")}" holds an object: give its class a toJSON() that returns what its parser stores`,
  );
}

/** The cells of a part of an entity. Those of a part that is absent are all null. */
export function writePart(part: Part, given: unknown, dialect: Dialect): Cells {
  const value = given === undefined && "fallback" in part ? part.fallback : given;
  if (value === undefined && !part.isOptional) {
    throw new TypeError(
      `The entity lacks "${part.path.join(".")}": use toPartialRow for changes, or toJSON() in a class`,
    );
  }
  const json = storedForm(value) ?? null;
  const cells: Cells =
    "parts" in part
      ? part.parts.flatMap(([key, inner]) => writePart(inner, json && fieldOf(json as Fields, key), dialect))
      : [[part.name, cellOf(part, json, dialect)]];
  if (part.keyColumn !== undefined) cells.push([part.keyColumn, keyOf(part, value ?? null)]);
  return cells;
}
