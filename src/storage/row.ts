import type { Flat } from "../compose/object/object.js";
import type { Value } from "../core/value.js";

// The types of rows. They work out from an entity's type what `layOut` works out from its shape.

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

/** The keys of an object, without a class's methods. */
type FieldKey<T> = { [Key in keyof T]-?: T[Key] extends (...args: never) => unknown ? never : Key }[keyof T] & string;

type Same<One, Other> =
  (<Probe>(probe: Probe) => Probe extends One ? 1 : 2) extends <Probe>(probe: Probe) => Probe extends Other ? 1 : 2
    ? true
    : false;

/** The keys of any member of a union. */
type AnyKey<Json> = Json extends unknown ? FieldKey<Json> : never;

/** What a key holds in any member of a union. It is `undefined` for a member that lacks the key. */
type AnyField<Json, Key> = Json extends unknown ? (Key extends keyof Json ? Json[Key] : undefined) : never;

/** The keys that hold one of some known texts, and cannot be assigned. */
type FrozenTag<Json, Keys = keyof Json> = Keys extends keyof Json
  ? string extends Json[Keys]
    ? never
    : Same<Pick<Json, Keys>, Readonly<Pick<Json, Keys>>> extends true
      ? Json[Keys] extends string
        ? Keys
        : never
      : never
  : never;

/** A `variant` spreads, and another library's union does not. Only the former gives a tag that is readonly. */
type IsVariant<Json> = [FrozenTag<Json>] extends [never] ? false : true;

/** Under `exactOptionalPropertyTypes`, an entity's optional field takes `undefined`, and a record's entry does not. */
type HasOnlyEntries<Json> =
  Same<Json, Readonly<Partial<Json>>> extends true
    ? { [Key in keyof Json]-?: Record<Key, undefined> extends Pick<Json, Key> ? false : true }[keyof Json]
    : false;

/** A `record` has as its keys any text, a list of codes, or some choices. */
type IsRecord<Json> = string extends keyof Json
  ? true
  : "GB" | "US" | "ZW" extends keyof Json
    ? true
    : "EUR" | "USD" | "ZAR" extends keyof Json
      ? true
      : "first" | "middle" | "last" extends keyof Json
        ? false
        : false extends HasOnlyEntries<Json>
          ? false
          : true;

/** What lies one step below a type. */
type Children<T> = T extends Value | Date
  ? never
  : T extends readonly (infer Item)[]
    ? NonNullable<Item>
    : T extends object
      ? NonNullable<T[keyof T]>
      : never;

/** Whether `Whole` is found again within a few steps below `T`. */
type Holds<T, Whole, Steps extends unknown[] = []> = Steps["length"] extends 6
  ? false
  : [Children<T>] extends [never]
    ? false
    : true extends (Whole extends unknown ? Includes<Children<T>, Whole> : never)
      ? true
      : Holds<Children<T>, Whole, [...Steps, unknown]>;

type Includes<Union, Member> = Union extends unknown ? Same<Union, Member> : never;

/** Whether stored data has fixed fields, and so spreads over columns. The entity itself may be recursive. */
type Spreads<Json, Path> = [Json] extends [object]
  ? [Json] extends [readonly unknown[] | Date]
    ? false
    : true extends IsRecord<Json> | (Path extends "" ? false : Holds<Json, Json>)
      ? false
      : true extends IsUnion<Json>
        ? IsVariant<Json>
        : true
  : false;

/** A type is followed this far. */
type TooDeep = `${string}.${string}.${string}.${string}.${string}.${string}.${string}.${string}`;

/** The dotted path of each part of `T` whose type is an `Only`. */
export type PathOf<T, Only = unknown, Path extends string = "", Json = Stored<NonNullable<T>>> =
  | (Path extends "" ? never : NonNullable<T> extends Only ? Path : never)
  | (Path extends TooDeep
      ? never
      : Spreads<Json, Path> extends true
        ? { [Key in AnyKey<Json>]: PathOf<AnyField<Json, Key>, Only, Join<Path, ".", Key>> }[AnyKey<Json>]
        : never);

/** The part of `T` at a dotted path, where it is there. */
export type PartAt<T, Path> = Path extends `${infer Key}.${infer Rest}`
  ? PartAt<AnyField<Stored<NonNullable<T>>, Key>, Rest>
  : NonNullable<AnyField<Stored<NonNullable<T>>, Path>>;

type DialectOf<Options> = Options extends { dialect: infer Dialect } ? Dialect : "postgres";

type JsonCell<Options> = Options extends { jsonParameters: true }
  ? DialectOf<Options> extends "sqlite"
    ? string
    : { toJSON(): object }
  : string;

type Cell<Json, Options> = Json extends boolean | Date
  ? DialectOf<Options> extends "sqlite"
    ? Json extends Date
      ? string
      : 0 | 1
    : Json
  : Json extends object
    ? JsonCell<Options>
    : Json;

/** The name that an option gives to a path, or else `Default`. */
type Chosen<Options, Option extends string, Path extends string, Default> =
  Options extends Record<Option, Record<Path, infer Name extends string>> ? Name : Default;

/** Whether the option `columns` gives a path no column. */
type IsConstant<Options, Path extends string> = Options extends { columns: Record<Path, false | object> }
  ? true
  : false;

type JsonPath<Options> = Options extends { json: readonly (infer Path)[] } ? Path : never;

/** A range's JSON leaves out a flag that is true, but its column holds it. */
type FieldOf<Json, Key> = AnyField<
  "start" | "inclusiveStart" | "inclusiveEnd" extends keyof Json ? Required<Json> : Json,
  Key
>;

/** Every column of a variant may be null, but that of its tag. */
type NullInVariant<Json, Key> = true extends IsUnion<Json> ? (Key extends TagOf<Json> ? never : null) : never;

/** The keys of a union whose text differs from member to member. */
type TagOf<Json, Whole = Json> = Json extends unknown
  ? {
      [Key in FrozenTag<Whole> & keyof Json]: [AnyField<Whole, Key>] extends [Json[Key]] ? never : Key;
    }[FrozenTag<Whole> & keyof Json]
  : never;

type NullIfAbsent<T> = undefined extends T ? null : null extends T ? null : never;

/** A union of `[name, cell]`, one for each column of `T`. `Null` is `null` inside a group that may be absent. */
type Columns<T, Options, Path extends string, Name extends string, Null, Json = Stored<NonNullable<T>>> =
  | [Chosen<Options, "keys", Path, never>, string | Null]
  | (IsConstant<Options, Path> extends true
      ? never
      : unknown extends T
        ? [Name, unknown]
        : Path extends JsonPath<Options> | TooDeep
          ? [Name, JsonCell<Options> | Null]
          : Spreads<Json, Path> extends true
            ? {
                [Key in AnyKey<Json>]: Columns<
                  AnyField<Json, Key>,
                  Options,
                  Join<Path, ".", Key>,
                  Chosen<Options, "columns", Join<Path, ".", Key>, Join<Name, "_", SnakeCase<Key>>>,
                  Null | NullIfAbsent<FieldOf<Json, Key>> | NullInVariant<Json, Key>
                >;
              }[AnyKey<Json>]
            : [Name, Cell<Json, Options> | Null]);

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

/** The paths of the parts that are ranges. */
export type RangePath<T> = PathOf<T, { toJSON(): { start: string; inclusiveEnd?: boolean } }>;

/** Paths as the keys of a mapped type. TypeScript 5.4 would otherwise search `PathOf` for its constraint without end. */
export type AsKeys<Paths> = Paths extends infer Path extends string ? Path : never;
