import type { Flat } from "../compose/object/object.js";
import type { Value } from "../core/value.js";

// The types of rows. They work out from an entity's type what `layOut` works out from its schema.

type IsCapital<Letter extends string> = Letter extends Lowercase<Letter> ? false : true;

type StartsSmall<Text extends string> = Text extends Capitalize<Text> ? false : true;

type StartsWord<Before extends string, Letter extends string, After extends string> = Before extends "" | "_"
  ? false
  : IsCapital<Letter> extends true
    ? IsCapital<Before> extends true
      ? StartsSmall<After>
      : true
    : false;

type SnakeCase<
  Key extends string,
  Done extends string = "",
  Before extends string = "",
> = Key extends `${infer Letter}${infer After}`
  ? SnakeCase<After, `${Done}${StartsWord<Before, Letter, After> extends true ? "_" : ""}${Lowercase<Letter>}`, Letter>
  : Done;

type Join<Start extends string, Separator extends string, End extends string> = Start extends ""
  ? End
  : `${Start}${Separator}${End}`;

type Stored<T> = T extends Date ? T : T extends { toJSON(): infer Json } ? Json : T;

type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

/** Whether stored data has fixed fields, and so spreads over columns. */
type Spreads<Json> = [Json] extends [object]
  ? [Json] extends [readonly unknown[] | Date]
    ? false
    : string extends keyof Json
      ? false
      : true extends IsUnion<Json>
        ? false
        : true
  : false;

/** The keys of an object, without a class's methods. */
type FieldKey<T> = { [Key in keyof T]-?: T[Key] extends (...args: never) => unknown ? never : Key }[keyof T] & string;

/** A type that holds itself is followed this far. */
type TooDeep = `${string}.${string}.${string}.${string}.${string}.${string}.${string}.${string}`;

/** The dotted path of each part of `T` whose type is an `Only`. */
export type PathOf<T, Only = unknown, Path extends string = "", Json = Stored<NonNullable<T>>> =
  | (Path extends "" ? never : NonNullable<T> extends Only ? Path : never)
  | (Path extends TooDeep
      ? never
      : Spreads<Json> extends true
        ? { [Key in FieldKey<Json>]: PathOf<Json[Key], Only, Join<Path, ".", Key>> }[FieldKey<Json>]
        : never);

type DialectOf<Options> = Options extends { dialect: infer Dialect } ? Dialect : "postgres";

type Cell<Json, Dialect> = Json extends boolean | Date
  ? Dialect extends "sqlite"
    ? Json extends Date
      ? string
      : 0 | 1
    : Json
  : Json extends object
    ? string
    : Json;

/** The name that an option gives to a path, or else `Default`. */
type Chosen<Options, Option extends string, Path extends string, Default> =
  Options extends Record<Option, Record<Path, infer Name extends string>> ? Name : Default;

type JsonPath<Options> = Options extends { json: readonly (infer Path)[] } ? Path : never;

/** A range's JSON leaves out a flag that is true, but its column holds it. */
type FieldOf<Json, Key extends keyof Json> = "start" | "inclusiveStart" | "inclusiveEnd" extends keyof Json
  ? Required<Json>[Key]
  : Json[Key];

type NullIfAbsent<T> = undefined extends T ? null : null extends T ? null : never;

/** A union of `[name, cell]`, one for each column of `T`. `Null` is `null` inside a group that may be absent. */
type Columns<T, Options, Path extends string, Name extends string, Null, Json = Stored<NonNullable<T>>> =
  | [Chosen<Options, "keys", Path, never>, string | Null]
  | (unknown extends T
      ? [Name, unknown]
      : Path extends JsonPath<Options> | TooDeep
        ? [Name, string | Null]
        : Spreads<Json> extends true
          ? {
              [Key in FieldKey<Json>]: Columns<
                Json[Key],
                Options,
                Join<Path, ".", Key>,
                Chosen<Options, "columns", Join<Path, ".", Key>, Join<Name, "_", SnakeCase<Key>>>,
                Null | NullIfAbsent<FieldOf<Json, Key>>
              >;
            }[FieldKey<Json>]
          : [Name, Cell<Json, DialectOf<Options>> | Null]);

type FromColumns<Pairs> = Flat<{
  [Pair in Pairs as Pair extends [infer Name extends string, unknown] ? Name : never]: Pair extends [
    unknown,
    infer Held,
  ]
    ? Held
    : never;
}>;

/** The flat row of an entity. */
export type Row<T, Options> = FromColumns<Columns<T, Options, "", "", never>>;

/** The paths of the parts that have a `key`. */
export type ValuePath<T> = PathOf<T, Value>;
