import type { StandardSchemaV1 } from "@standard-schema/spec";
import { noteMisspellings, warn } from "../../core/declared-options.js";
import { requireOneOf } from "../../core/options.js";
import type { AsyncParser, Infer, InferInput, Parser } from "../../core/parser.js";
import { nodeOf } from "../node-of.js";
import { parserOf } from "../parser-of.js";
import type { ContextOf, WaitsOf } from "../waiting.js";
import { objectNode, type FieldNodes } from "./object-node.js";

/** The parser of each field: one of ours, or any Standard Schema. */
export type Shape = Readonly<Record<string, StandardSchemaV1>>;

/** How `object` treats its input. */
export interface ObjectOptions {
  /** What becomes of a key that is not in the shape. By default it is dropped. */
  readonly unknownKeys?: "drop" | "refuse" | undefined;
}

/** Shows an intersection as one object in hovers. */
export type Flat<T> = { [Key in keyof T]: T[Key] } & {};

/** A key whose value may be undefined may be absent. */
type WithOptionalKeys<T> = Flat<
  { [Key in keyof T as undefined extends T[Key] ? never : Key]: T[Key] } & {
    [Key in keyof T as undefined extends T[Key] ? Key : never]?: T[Key];
  }
>;

type Entity<S extends Shape> = WithOptionalKeys<{ readonly [Key in keyof S]: Infer<S[Key]> }>;

type EntityInput<S extends Shape> = WithOptionalKeys<{ -readonly [Key in keyof S]: InferInput<S[Key]> }>;

/** The parser of an entity. */
export interface ObjectParser<S extends Shape> extends Parser<Entity<S>, EntityInput<S>> {
  /** The parser of each field. */
  readonly shape: S;
}

/** The parser of an entity with asynchronous checks. */
export interface AsyncObjectParser<S extends Shape, Context = unknown> extends AsyncParser<
  Entity<S>,
  EntityInput<S>,
  Context
> {
  /** The parser of each field. */
  readonly shape: S;
}

/** The parser of an entity: asynchronous if a field is, or if it has `Waits` of its own. */
export type ObjectParserFor<S extends Shape, Waits = never> = [Waits | WaitsOf<S[keyof S]>] extends [never]
  ? ObjectParser<S>
  : AsyncObjectParser<S, ContextOf<Waits | WaitsOf<S[keyof S]>>>;

/** What `object` returns, with or without asynchronous checks. */
export type AnyObjectParser = StandardSchemaV1 & { readonly shape: Shape };

/** The node of each field of a shape. */
export function nodesOf(shape: Shape): FieldNodes {
  return Object.fromEntries(Object.entries(shape).map(([key, parser]) => [key, nodeOf(parser)]));
}

/** Whether the options refuse unknown keys, if they say. */
export function refusesUnknownKeys(options: ObjectOptions | undefined): boolean | undefined {
  noteMisspellings(["unknownKeys"], { ...options }, warn);
  const unknownKeys = options?.unknownKeys;
  requireOneOf("unknownKeys", unknownKeys, ["drop", "refuse"]);
  return unknownKeys && unknownKeys === "refuse";
}

/**
 * Parses an entity: a frozen object with a value for each field, or every field's issues.
 *
 * It reads a plain object, an instance of a class, `FormData` or `URLSearchParams`. A field that reads as `undefined`
 * is left out.
 *
 * @example
 * const Customer = object({ email: EmailAddress, website: optional(WebsiteUrl) });
 */
export function object<S extends Shape>(shape: S, options?: ObjectOptions): ObjectParserFor<S>;
export function object(shape: Shape, options?: ObjectOptions): unknown {
  if (options && "~rule" in options) throw new TypeError("A check belongs in refine()");
  return parserOf(objectNode(nodesOf(shape), refusesUnknownKeys(options) ?? false), shape);
}
