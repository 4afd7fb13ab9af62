import { err, ok, type Result } from "neverthrow";
import type { Definition } from "../compose/definition-of.js";
import type { IssueDraft } from "../core/issue.js";
import { isFields } from "../core/kind.js";
import { isRefusal, under, type Finding } from "../core/refusal.js";
import { ValidationReport } from "../core/report.js";
import { refuseKind } from "../core/shared-issues.js";
import type { Dialect } from "./cell.js";
import { columnsOf, type Column, type Group, type Part } from "./layout.js";
import { OTHER_READINGS, readCell, refuseCell } from "./read-cell.js";
import { fieldOf } from "./write-row.js";

/** What was read from each column: its JSON, or a refusal. */
type Cells = Map<Column, unknown>;

/** The JSON of a part. A group is absent only if all its cells are null, so that one lost cell does not hide the rest. */
function assemble(part: Part, cells: Cells): unknown {
  const isEmpty = columnsOf(part).every((column) => cells.get(column) === null);
  if (isEmpty && part.isOptional) return undefined;
  if (!("parts" in part)) return isRefusal(cells.get(part)) ? null : cells.get(part);
  if (isEmpty && part.isNullable) return null;
  const json: Record<string, unknown> = {};
  for (const [key, inner] of part.parts) {
    const value = assemble(inner, cells);
    if (value !== undefined) json[key] = value;
  }
  return json;
}

/** The innermost part that a finding is about. */
function partAt(part: Part, finding: Finding): Part {
  const inner = "parts" in part && part.parts.find(([key]) => key === finding.path[part.path.length]);
  return inner ? partAt(inner[1], finding) : part;
}

/** A finding as an issue of its column. One about a whole group names all its columns. */
function atColumn(part: Part, finding: Finding): IssueDraft {
  if ("parts" in part) return { ...finding, path: [], field: part.columns.map(({ name }) => name).join(", ") };
  return { ...finding, path: [part.name, ...finding.path.slice(part.path.length)] };
}

function report(entity: Group, cells: Cells, findings: readonly Finding[]): ValidationReport {
  const unread = [...cells].flatMap(([{ name }, cell]) => (isRefusal(cell) ? under(name, cell) : []));
  const unloaded = findings.flatMap((finding) => {
    const part = partAt(entity, finding);
    return columnsOf(part).some((column) => isRefusal(cells.get(column))) ? [] : [atColumn(part, finding)];
  });
  return new ValidationReport([...unread, ...unloaded]);
}

/** Loads an entity from a driver's row, or reports every damaged cell under its column's name. */
export function readRow(
  row: unknown,
  entity: Group,
  load: Definition["load"],
  dialect: Dialect,
): Result<unknown, ValidationReport> {
  if (!isFields(row)) return err(new ValidationReport(refuseKind(row, "object").findings, "row"));
  const cells: Cells = new Map();
  for (const column of entity.columns) {
    const cell = fieldOf(row, column.name);
    cells.set(column, cell === undefined ? refuseCell("storage.missing_column") : readCell(column.kind, cell, dialect));
  }

  let outcome = load(assemble(entity, cells));
  for (const reread of OTHER_READINGS) {
    if (!isRefusal(outcome)) break;
    const refused = outcome.findings.flatMap((finding) => columnsOf(partAt(entity, finding)));
    const doubtful = refused.filter((column) => column.kind === "unknown" && row[column.name] !== undefined);
    if (doubtful.length === 0) break;
    for (const column of doubtful) cells.set(column, reread(row[column.name]));
    outcome = load(assemble(entity, cells));
  }

  if (isRefusal(outcome)) return err(report(entity, cells, outcome.findings));
  return [...cells.values()].some(isRefusal) ? err(report(entity, cells, [])) : ok(outcome);
}
