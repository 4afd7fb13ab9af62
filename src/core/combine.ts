import { err, ok, ResultAsync, type Result } from "neverthrow";
import type { IssueDraft } from "./issue.js";
import { tagOf } from "./kind.js";
import { MAX_ISSUES } from "./refusal.js";
import { ValidationReport } from "./report.js";

type Checked<T = unknown> = Result<T, ValidationReport>;

/** A list or a record of `Item`. The empty tuple makes TypeScript infer a tuple, and not an array. */
type Several<Item> = readonly [] | readonly Item[] | Readonly<Record<string, Item>>;

type ValueOf<R> = R extends { readonly value: infer T } ? T : never;

type Values<Results> = { readonly [Key in keyof Results]: ValueOf<Awaited<Results[Key]>> };

/** What `partition` gives. */
export interface Partition<T> {
  readonly values: T[];
  readonly failures: { readonly index: number; readonly report: ValidationReport }[];
}

/** Splits results into the values and the failures, as for an import that keeps its good rows. */
export function partition<T>(results: Iterable<Checked<T>>): Partition<T> {
  const split: Partition<T> = { values: [], failures: [] };
  let index = 0;
  for (const result of results) {
    if (result.isOk()) split.values.push(result.value);
    else split.failures.push({ index, report: result.error });
    index++;
  }
  return split;
}

type Keyed = readonly (readonly [key: string | undefined, result: Checked])[];

/** It stops gathering at the limit of a report, so 100,000 failures cost no more than 1,000. */
function gatherIssues(results: Keyed): IssueDraft[] {
  const issues: IssueDraft[] = [];
  for (const [key, result] of results) {
    if (issues.length > MAX_ISSUES) break;
    for (const issue of result.isErr() ? result.error.issues : []) {
      const staysAsItIs = key === undefined || issue.code === "too_many_issues";
      issues.push(staysAsItIs ? issue : { ...issue, path: [key, ...issue.path], field: undefined });
    }
  }
  return issues;
}

/** Merges the results of a record under its keys, or those of a list if there are no keys. */
function combineAll(results: readonly Checked[], keys: readonly string[] | undefined): Checked {
  const issues = gatherIssues(results.map((result, index) => [keys?.[index], result]));
  if (issues.length > 0) return err(new ValidationReport(issues));
  const { values } = partition(results);
  return ok(Object.freeze(keys ? Object.fromEntries(keys.map((key, index) => [key, values[index]])) : values));
}

/** The members of a list or a record, with the record's keys. A `Set` counts as a list, and a `Map` as a record. */
function membersOf<Member>(several: object): [members: Member[], keys: string[] | undefined] {
  if (tagOf(several) === "[object Map]") {
    const map = several as ReadonlyMap<unknown, Member>;
    return [[...map.values()], Array.from(map.keys(), String)];
  }
  if (Symbol.iterator in several) return [[...(several as Iterable<Member>)], undefined];
  return [Object.values(several) as Member[], Object.keys(several)];
}

/**
 * Merges results into one: all the values, or all the issues.
 *
 * In a record, each key becomes the start of its issues' `path` and `field`. In a list, issues stay as they are.
 */
export function combine<Results extends Several<Checked>>(results: Results): Result<Values<Results>, ValidationReport> {
  return combineAll(...membersOf<Checked>(results)) as Checked<Values<Results>>;
}

/** `combine`, for results of which some or all must be awaited. */
export function combineAsync<
  Results extends Several<Checked | Promise<Checked> | ResultAsync<unknown, ValidationReport>>,
>(results: Results): ResultAsync<Values<Results>, ValidationReport> {
  const [members, keys] = membersOf<Checked | PromiseLike<Checked>>(results);
  const settling = Promise.all(members.map(async (result) => result));
  const combined = settling.then((settled) => combineAll(settled, keys));
  return new ResultAsync(combined as Promise<Checked<Values<Results>>>);
}
