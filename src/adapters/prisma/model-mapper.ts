import { isPlainObject, type Fields } from "../../core/kind.js";
import type { Infer } from "../../core/parser.js";
import { isValue, type Value } from "../../core/value.js";
import { valueCodec, type Codec, type StoredParser } from "../../storage/codec.js";
import { toDateTime } from "./date-time.js";

type Parsers = Readonly<Record<string, StoredParser<Value | undefined>>>;

/** `Prisma.DbNull` and its like, which Prisma demands in place of null for a `Json` field. */
type NullMarker = { _getNamespace(): string };

type Operand<T> = T | null | undefined | NullMarker;

type Data<P extends Parsers> = object & { readonly [Field in keyof P]?: Operand<Infer<P[Field]>> };

type Filter<T> =
  | Operand<T>
  | ({ readonly [Operator in "equals" | "lt" | "lte" | "gt" | "gte"]?: Operand<T> } & {
      readonly [Operator in "in" | "notIn"]?: readonly T[] | undefined;
    } & Fields & { readonly not?: Filter<T> });

type Logical = "AND" | "OR" | "NOT";

type Where<P extends Parsers> = object & { readonly [Field in keyof P]?: Filter<Infer<P[Field]>> } & {
  readonly [Operator in Logical]?: (Where<P> & Fields) | readonly (Where<P> & Fields)[] | undefined;
};

/** Prisma's inputs take no readonly list, and its JSON no interface. */
type Plain<Json> = Json extends object ? { -readonly [Key in keyof Json]: Plain<Json[Key]> } : Json;

/** An argument as Prisma takes it, with each `Converted` replaced by its JSON. */
type Written<Given, Converted> = Given extends Converted & { toJSON(): infer Json }
  ? Plain<Json>
  : Given extends Fields | readonly unknown[]
    ? { -readonly [Key in keyof Given]: Written<Given[Key], Converted> }
    : Given;

type WrittenData<P, Given> = {
  -readonly [Key in keyof Given]: Written<Given[Key], Key extends keyof P ? Value : never>;
};

/** A `Json` field has no shorthand for `equals`. */
type WrittenFilter<Given> = Written<Given extends Value & { toJSON(): object } ? { equals: Given } : Given, Value>;

type WrittenWhere<P, Given> = Given extends readonly (infer Item)[]
  ? WrittenWhere<P, Item>[]
  : {
      -readonly [Key in keyof Given]: Key extends Logical
        ? WrittenWhere<P, Given[Key]>
        : Key extends keyof P
          ? WrittenFilter<Given[Key]>
          : Written<Given[Key], never>;
    };

type Loaded<T> = T extends undefined ? null : T;

/** Turns the fields of one Prisma model into values, and back. */
export interface ModelMapper<P extends Parsers> {
  /** The model's entry in `$extends({ result })`. Reading a field whose cell is damaged throws a `ValidationError`. */
  readonly result: {
    [Field in keyof P]: {
      needs: Record<Field, true>;
      compute: (row: Record<Field, unknown>) => Loaded<Infer<P[Field]>>;
    };
  };
  /** Converts the values in a `data`, `create` or `update` argument, or in a compound key. Other fields pass. */
  readonly data: <const Given extends Data<P>>(data: Given) => WrittenData<P, Given>;
  /** Converts the values in a `where` argument: bare, under an operator, or under `AND`, `OR` and `NOT`. */
  readonly where: <const Given extends Where<P>>(where: Given) => WrittenWhere<P, Given>;
}

function mapFields(fields: Fields, map: (part: unknown, key: string) => unknown): Fields {
  return Object.fromEntries(Object.entries(fields).map(([key, part]) => [key, map(part, key)]));
}

function writeValues(given: unknown, codec: Codec): unknown {
  if (Array.isArray(given)) return given.map((item) => writeValues(item, codec));
  if (isPlainObject(given)) return mapFields(given, (part) => writeValues(part, codec));
  if (!isValue(given)) return given;
  const cell = codec.write(given);
  return codec.kind === "json" ? given.toJSON() : toDateTime(codec.kind, cell);
}

const hasList = (filter: unknown): filter is Fields =>
  isPlainObject(filter) && (Array.isArray(filter.in) || Array.isArray(filter.notIn) || hasList(filter.not));

/** In MySQL, Prisma's `in` finds no time of day, and its `notIn` every one. So each item is compared on its own. */
function withoutLists(field: string, filter: Fields): Fields[] {
  return Object.entries(filter).map(([operator, operand]) => {
    if (operator === "not" && hasList(operand)) return { NOT: { AND: withoutLists(field, operand) } };
    if (!Array.isArray(operand) || operand.length === 0) return { [field]: { [operator]: operand } };
    const any = { OR: operand.map((item: unknown) => ({ [field]: item })) };
    return operator === "in" ? any : { NOT: any };
  });
}

/**
 * Maps the fields of a Prisma model that hold values. A field that may be null takes `optional`.
 *
 * Writes and filters are converted by a call, since a `query` extension gets only a copy of a value, without its type.
 *
 * @example
 * const customer = modelMapper({ email: EmailAddress, birthDate: optional(DateOfBirth) });
 * const db = prisma.$extends({ result: { customer: customer.result } });
 * await db.customer.findMany({ where: customer.where({ email }) });
 */
export function modelMapper<P extends Parsers>(parsers: P): ModelMapper<P> {
  // Prisma evens out the dialects, and takes booleans as PostgreSQL's drivers do.
  const codecs = new Map(Object.entries(parsers).map(([field, parser]) => [field, valueCodec(parser, "postgres")]));

  function writeField(given: unknown, field: string): unknown {
    const codec = codecs.get(field);
    return codec ? writeValues(given, codec) : given;
  }

  function writeWhere(where: unknown): unknown {
    if (Array.isArray(where)) return where.map(writeWhere);
    if (!isPlainObject(where)) return where;
    const written = mapFields(where, (filter, field) => {
      if (["AND", "OR", "NOT"].includes(field)) return writeWhere(filter);
      return writeField(isValue(filter) && codecs.get(field)?.kind === "json" ? { equals: filter } : filter, field);
    });
    const timeLists = Object.keys(written).filter((it) => codecs.get(it)?.kind === "time" && hasList(written[it]));
    if (timeLists.length === 0) return written;
    const others = Object.entries(written).filter(([field]) => !timeLists.includes(field));
    const conditions = timeLists.flatMap((field) => withoutLists(field, written[field] as Fields));
    return { ...Object.fromEntries(others), AND: [written.AND ?? [], conditions].flat() };
  }

  const results = [...codecs].map(([field, { load }]) => [
    field,
    { needs: { [field]: true }, compute: (row: Fields) => load(row[field], field) ?? null },
  ]);
  return Object.freeze({
    result: Object.fromEntries(results) as unknown,
    data: (data: Fields) => mapFields(data, writeField),
    where: writeWhere,
  }) as ModelMapper<P>;
}
