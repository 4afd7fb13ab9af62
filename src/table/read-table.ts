import { err, ok, ResultAsync, type Result } from "neverthrow";
import { nodeOf } from "../compose/node-of.js";
import type { IssueDraft } from "../core/issue.js";
import { configured } from "../core/node.js";
import type { AsyncParser } from "../core/parser.js";
import { isRefusal } from "../core/refusal.js";
import type { ValidationReport } from "../core/report.js";
import { openBody } from "./body.js";
import { readChoices } from "./header/claims.js";
import { findHeader } from "./header/find-header.js";
import { describeHeader, issuesOfHeader } from "./header/judge-header.js";
import { refuseTable } from "./messages.js";
import { outlineOf } from "./outline-of.js";
import { refusedCsvWriter } from "./refused-csv.js";
import { rowParser } from "./row-parser.js";
import { readRows } from "./rows.js";
import { readSettings } from "./settings.js";
import { openSource } from "./source/open-source.js";
import { piecesOf, type TableSource } from "./source/pieces.js";
import type { Table, TableOptions } from "./table.js";

/**
 * Reads a spreadsheet as it was saved, and gives an entity or a report for each row.
 *
 * It finds the encoding, the separator and the header, and matches headers to fields by their names. The result is an
 * error if there is no table, or if a field has two columns, or none and needs one. Nothing in the source makes it
 * throw, but an option that cannot be used does.
 *
 * @example
 * const opened = await readTable(Customer, file, { locale: "de", columns: { birthDate: "Geburtsdatum" } });
 * if (opened.isErr()) return show(opened.error.toBulletList());
 * for await (const { line, result } of opened.value.rows) result.match(save, (report) => refuse(line, report));
 */
export function readTable<T, Context = unknown>(
  parser: AsyncParser<T, unknown, Context>,
  source: TableSource,
  ...options: unknown extends Context
    ? [options?: TableOptions & { readonly context?: unknown }]
    : [options: TableOptions & { readonly context: Context }]
): ResultAsync<Table<T>, ValidationReport>;
export function readTable<T>(
  parser: AsyncParser<T>,
  source: TableSource,
  options: TableOptions & { readonly context?: unknown } = {},
): ResultAsync<Table<T>, ValidationReport> {
  const settings = readSettings(options);
  const { locale } = settings;
  const node = locale === undefined ? nodeOf(parser) : configured(nodeOf(parser), { locale });
  const entity = outlineOf(node, locale);
  const choices = readChoices(options.columns ?? {}, entity);
  const forRows = rowParser<T>(node, locale, options.context);
  const pieces = piecesOf(source);
  const close = (): Promise<unknown> => pieces.items.return(undefined);

  async function refuse(issues: readonly IssueDraft[]): Promise<Result<never, ValidationReport>> {
    // What a failing stream left unread may be what the table lacks.
    const report = forRows.report(pieces.fault()?.findings ?? issues);
    await close();
    return err(report);
  }

  async function open(): Promise<Result<Table<T>, ValidationReport>> {
    const splittings = await openSource(pieces, settings);
    if (isRefusal(splittings)) return refuse(splittings.findings);
    const header = findHeader(splittings, entity, choices);
    if (!header) return refuse(refuseTable("table.empty").findings);
    const issues = issuesOfHeader(header, choices);
    if (issues.length > 0) return refuse(issues);

    const body = await openBody(header);
    const separator = header.splitting.separator ?? settings.separators[0];
    return ok(
      Object.freeze({
        ...describeHeader(header),
        rows: readRows(header, body, forRows, close),
        refusedCsv: refusedCsvWriter(header, body.readers, separator),
      }),
    );
  }

  return new ResultAsync(open());
}
