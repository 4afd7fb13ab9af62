import type { StandardSchemaV1 } from "@standard-schema/spec";
import { isFields, storedForm } from "../core/kind.js";
import type { Infer } from "../core/parser.js";
import { factsOf, isValue } from "../core/value.js";

/** The stored form of a `T`. A `Date` from another library's schema stays one. */
export type JsonOf<T> = T extends Date ? T : T extends { toJSON(): infer Json } ? PlainOf<Json> : PlainOf<T>;

type PlainOf<T> = T extends readonly (infer Item)[]
  ? readonly JsonOf<Item>[]
  : T extends object
    ? { [Key in keyof T]: JsonOf<T[Key]> }
    : T;

/** The type of the stored form of what a parser gives, which `toPlain` writes and `fromJSON` reads. */
export type InferJson<P extends StandardSchemaV1> = JsonOf<Infer<P>>;

/**
 * The stored form of a value or an entity, as plain data: for `structuredClone`, a worker or a server action.
 * The parser's `fromJSON` brings it back. It throws on a secret, such as a `CardNumber`.
 */
export function toPlain<T>(value: T): JsonOf<T>;
export function toPlain(value: unknown): unknown {
  const facts = factsOf(value);
  const stored = facts?.stored({});
  if (stored?.kind === "secret") throw new TypeError(stored.cure);
  // A user's type is stored as what it holds.
  if (!facts && isValue(value) && "value" in value) return toPlain(value.value);

  const data = storedForm(value);
  if (Array.isArray(data)) return Array.from(data as unknown[], (item) => toPlain(item));
  if (!isFields(data)) return data;
  const fields = Object.entries(data).filter(([, field]) => field !== undefined);
  return Object.fromEntries(fields.map(([key, field]) => [key, toPlain(field)]));
}
