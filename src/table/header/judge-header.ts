import { completeIssue, type IssueDraft, type PathKey } from "../../core/issue.js";
import type { Refusal } from "../../core/refusal.js";
import { refuseTable } from "../messages.js";
import type { Table } from "../table.js";
import type { Choice } from "./claims.js";
import type { Header } from "./find-header.js";

const printPath = (path: readonly PathKey[]): string => completeIssue({ message: "", path }, "").field;

const placed = ({ findings }: Refusal, path: readonly PathKey[], field: string | undefined): IssueDraft[] =>
  findings.map((finding) => ({ ...finding, path, field }));

/** Why no row can be read under this header, if none can. */
export function issuesOfHeader(
  { row, names, layout, matches }: Header,
  choices: readonly Choice[],
): readonly IssueDraft[] {
  if (row.damage) return row.damage.findings;
  const chosen = new Map(choices.map(({ path, header }) => [printPath(path), header]));
  // The cases of a variant may find the same fault.
  const duplicates = new Map(layout.duplicates.map((duplicate) => [printPath(duplicate.path), duplicate]));
  return [
    ...(matches === 0 ? refuseTable("table.no_header").findings : []),
    ...layout.missing.flatMap(({ path, isDemanded }) =>
      isDemanded ? placed(refuseTable("table.missing_column"), path, chosen.get(printPath(path))) : [],
    ),
    ...[...duplicates.values()].flatMap(({ path, columns }) => {
      const sorted = columns.toSorted((one, other) => one - other);
      const refused = refuseTable("table.duplicate_column", { columns: sorted.map((column) => column + 1) });
      return placed(refused, path, names[sorted[0] ?? 0]);
    }),
  ];
}

/** What a table tells of its header. */
export function describeHeader({
  names,
  layout,
}: Header): Pick<Table<unknown>, "headers" | "columns" | "ignored" | "missing"> {
  const columns = new Map(layout.slots.map(({ path, column }) => [printPath(path), names[column] ?? ""]));
  const matched = new Set(layout.slots.map(({ column }) => column));
  const missing = new Set(layout.missing.map(({ path }) => printPath(path)));
  return {
    headers: Object.freeze(names),
    columns: Object.freeze(Object.fromEntries(columns)),
    ignored: Object.freeze(names.filter((name, column) => name !== "" && !matched.has(column))),
    missing: Object.freeze([...missing].filter((path) => !columns.has(path))),
  };
}
