import { err, ok, type Result } from "neverthrow";
import type { IssueDraft } from "../core/issue.js";
import { isFields, type Fields } from "../core/kind.js";
import { isRefusal, under, type Finding, type Outcome } from "../core/refusal.js";
import { ValidationReport } from "../core/report.js";
import { refuseKind } from "../core/shared-issues.js";
import type { Group, Layout, Leaf, Part } from "./layout.js";
import { OTHER_READINGS, readCell, refuseCell } from "./read-cell.js";
import { fieldGetter } from "./write-row.js";

/** What was read from each leaf's column, by its index: JSON, or a refusal. */
type Cells = unknown[];

/** Whether a cell holds nothing. */
type IsVacant = (cell: unknown) => boolean;

type Loaded = Result<unknown, ValidationReport>;

/** The parts that a row has: of a variant, only those of its case. An unknown tag stands alone, to be refused. */
function partsIn({ parts, cases }: Group, cells: Cells, isVacant: IsVacant): readonly Part[] {
  const [tag] = parts;
  if (!cases || !tag) return parts;
  return cases.get(assemble(tag, cells, isVacant)) ?? [tag];
}

/** A group is empty only if all its cells are, so that one lost cell does not hide the rest. */
function isEmpty({ leaves }: Part, cells: Cells, isVacant: IsVacant): boolean {
  return leaves.every(({ index }) => isVacant(cells[index]));
}

/** The JSON of a part. */
function assemble(part: Part, cells: Cells, isVacant: IsVacant): unknown {
  if (part.form === "constant") return part.json;
  if (part.form === "leaf") {
    const cell = cells[part.index];
    if (cell === null) return part.isOptional ? undefined : null;
    return isRefusal(cell) ? null : cell;
  }
  if (part.isOptional && isEmpty(part, cells, isVacant)) return undefined;
  if ((part.isNullable || part.hasDefault) && isEmpty(part, cells, isVacant)) return null;
  const json: Record<string, unknown> = {};
  for (const inner of partsIn(part, cells, isVacant)) {
    const value = assemble(inner, cells, isVacant);
    if (value !== undefined) json[inner.key] = value;
  }
  return json;
}

/** The innermost part that a finding is about, and that has a column. */
function partAt(part: Part, finding: Finding): Part {
  const inner = part.form === "group" && part.parts.find(({ key }) => key === finding.path[part.path.length]);
  return inner && inner.leaves.length > 0 ? partAt(inner, finding) : part;
}

/** A finding as an issue of its column. One about a whole group names all its columns. */
function atColumn(part: Part, finding: Finding): IssueDraft {
  if (part.form === "leaf") return { ...finding, path: [part.column.name, ...finding.path.slice(part.path.length)] };
  const names = part.leaves.map(({ column }) => column.name);
  // A lone column holds all that there is of its group.
  return names.length === 1 ? { ...finding, path: names } : { ...finding, path: [], field: names.join(", ") };
}

/** Reads the cells of a driver's rows, and reports what is wrong with them under the names of their columns. */
export class RowReader {
  private readonly getters: readonly { readonly leaf: Leaf; readonly get: (row: Fields) => unknown }[];

  constructor(
    private readonly layout: Layout,
    private readonly isVacant: IsVacant,
  ) {
    this.getters = layout.entity.leaves.map((leaf) => ({ leaf, get: fieldGetter(leaf.column.name) }));
  }

  /** The entity of a row, as `load` makes it from the row's JSON. */
  read(row: unknown, load: (json: unknown) => Outcome<unknown>): Loaded {
    if (!isFields(row)) return refuseRow(row);
    const cells = this.cellsOf(row);
    let outcome = load(this.jsonOf(cells));
    for (const reread of OTHER_READINGS) {
      if (!this.readAgain(row, cells, outcome, reread)) break;
      outcome = load(this.jsonOf(cells));
    }
    return this.conclude(cells, outcome);
  }

  /** The same as `read`, for a `load` that must be awaited. */
  async readAsync(row: unknown, load: (json: unknown) => unknown): Promise<Loaded> {
    if (!isFields(row)) return refuseRow(row);
    const cells = this.cellsOf(row);
    let outcome = await load(this.jsonOf(cells));
    for (const reread of OTHER_READINGS) {
      if (!this.readAgain(row, cells, outcome, reread)) break;
      outcome = await load(this.jsonOf(cells));
    }
    return this.conclude(cells, outcome);
  }

  private jsonOf(cells: Cells): unknown {
    return assemble(this.layout.entity, cells, this.isVacant);
  }

  private cellsOf(row: Fields): Cells {
    return this.getters.map(({ leaf, get }) => {
      const cell = get(row);
      if (cell === undefined) return refuseCell("storage.missing_column");
      return cell === null ? null : readCell(leaf.column.kind, cell, this.layout.dialect);
    });
  }

  /** Gives another reading to each cell of unknown kind that was refused, and tells whether there was one. */
  private readAgain(row: Fields, cells: Cells, outcome: unknown, reread: (cell: unknown) => unknown): boolean {
    if (!isRefusal(outcome)) return false;
    const refused = outcome.findings.flatMap((finding) => partAt(this.layout.entity, finding).leaves);
    const doubtful = refused.filter(({ column }) => column.kind === "unknown" && row[column.name] !== undefined);
    for (const { index, column } of doubtful) cells[index] = reread(row[column.name]);
    return doubtful.length > 0;
  }

  private conclude(cells: Cells, outcome: unknown): Loaded {
    if (!isRefusal(outcome) && !cells.some(isRefusal)) return ok(outcome);
    const { entity } = this.layout;
    const unread = entity.leaves.flatMap(({ index, column }) => {
      const cell = cells[index];
      return isRefusal(cell) ? under(column.name, cell) : [];
    });
    const unloaded = (isRefusal(outcome) ? outcome.findings : []).flatMap((finding) => {
      const part = partAt(entity, finding);
      return part.leaves.some(({ index }) => isRefusal(cells[index])) ? [] : [atColumn(part, finding)];
    });
    return err(new ValidationReport([...unread, ...unloaded]));
  }
}

function refuseRow(row: unknown): Loaded {
  return err(new ValidationReport(refuseKind(row, "object").findings, "row"));
}
