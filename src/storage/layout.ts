import { toPlain } from "../compose/to-plain.js";
import type { Dialect } from "./dialect.js";
import { fieldsByCase, mergeCases } from "./merge-cases.js";
import {
  asCell,
  canBeEmpty,
  type CellKind,
  type GroupShape,
  type Presence,
  type Shape,
  type VariantShape,
} from "./shape.js";
import { keyTypeOf, parseSqlType, sqlTypeOf, type SqlType } from "./sql-type.js";

/** A column of the table. */
export interface Column {
  readonly name: string;
  /** The dotted path of the part that it holds. */
  readonly owner: string;
  readonly kind: CellKind;
  /** There is none where another library's schema does not tell what it holds. */
  readonly sqlType: SqlType | undefined;
  readonly isNullable: boolean;
}

interface Place extends Required<Presence> {
  /** Its key in the JSON of its group. */
  readonly key: string;
  /** The keys that lead to it in the entity's JSON. */
  readonly path: readonly string[];
  readonly typeName: string | undefined;
  /** The column that holds its value's `key`, if one does. */
  readonly keyColumn: Column | undefined;
  /** The parts at or below it that have a column. */
  readonly leaves: readonly Leaf[];
}

/** A part of an entity that has one column. */
export interface Leaf extends Place {
  readonly form: "leaf";
  readonly column: Column;
  /** Its position among the leaves of the entity. */
  readonly index: number;
  /** The user chose a JSON column, whose cells some drivers parse and others do not. */
  readonly isChosenJson: boolean;
}

/** A part of an entity that has no column, since it is the same in every row. */
export interface Constant extends Place {
  readonly form: "constant";
  readonly json: unknown;
}

/** A part of an entity that spreads over columns. */
export interface Group extends Place {
  readonly form: "group";
  /** Of a variant, these are its tag and then the fields of all its cases. */
  readonly parts: readonly Part[];
  /** Only of a variant: the parts that each value of its tag has. */
  readonly cases: ReadonlyMap<unknown, readonly Part[]> | undefined;
}

/** An entity, or any part of one. */
export type Part = Leaf | Constant | Group;

/** A column's name, `false` for a part that is always absent, or what a part always is. */
export type ColumnChoice<T = unknown> = string | false | { readonly always: T };

type ByPath<T> = Readonly<Record<string, T | undefined>> | undefined;

/** Where a user departs from the default layout, by dotted path. */
export interface LayoutOptions {
  readonly dialect: Dialect;
  readonly columns?: ByPath<ColumnChoice>;
  readonly json?: readonly string[] | undefined;
  readonly keys?: ByPath<string>;
  readonly sqlTypes?: ByPath<string>;
}

/** How an entity lies in a table. */
export interface Layout {
  readonly dialect: Dialect;
  readonly entity: Group;
  /** Every part below the entity, by dotted path. */
  readonly parts: ReadonlyMap<string, Part>;
  readonly columns: readonly Column[];
}

/** Where the walk over a shape stands. */
interface Site {
  readonly path: readonly string[];
  /** The name of its column, or the prefix of its columns. */
  readonly name: string;
  /** A group around it can be empty. */
  readonly isInEmptiable: boolean;
  readonly options: LayoutOptions;
  readonly nextIndex: () => number;
}

/** `SnakeCase` does the same to types. */
const snakeCase = (key: string): string =>
  key.replace(/(?<=[^\p{Lu}_])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, "_").toLowerCase();

const choice = <T>(choices: ByPath<T> = {}, path: readonly string[]): T | undefined =>
  Object.hasOwn(choices, path.join(".")) ? choices[path.join(".")] : undefined;

function presenceOf({
  isOptional = false,
  isNullable = false,
  hasDefault = false,
  fallback,
}: Presence): Required<Presence> {
  return { isOptional, isNullable, hasDefault, fallback };
}

function placeOf(shape: Shape, { path, isInEmptiable, options }: Site): Place {
  const name = choice(options.keys, path);
  const sqlType = keyTypeOf(asCell(shape), options.dialect);
  const isNullable = isInEmptiable || canBeEmpty(shape);
  const keyColumn: Column | undefined =
    name === undefined ? undefined : { name, owner: path.join("."), kind: "text", sqlType, isNullable };
  return { ...presenceOf(shape), key: path.at(-1) ?? "", path, typeName: shape.typeName, keyColumn, leaves: [] };
}

function layOutConstant(shape: Shape, site: Site, chosen: Exclude<ColumnChoice, string>): Constant {
  const place = { ...placeOf(shape, site), form: "constant" } as const;
  if (chosen) return { ...place, json: toPlain(chosen.always) };
  if (shape.fallback !== undefined) return { ...place, json: toPlain(shape.fallback) };
  if (canBeEmpty(shape)) return { ...place, json: shape.isOptional ? undefined : null };
  throw new RangeError(
    `"${site.path.join(".")}" cannot be absent: give it a column, or say what it is with { always }`,
  );
}

function layOutLeaf(shape: Shape, site: Site, isChosenJson: boolean): Leaf {
  const { path, name, options } = site;
  const cell = isChosenJson ? ({ kind: "json" } as const) : asCell(shape);
  const chosenType = choice(options.sqlTypes, path);
  const ownType = cell.kind === "unknown" ? undefined : sqlTypeOf(cell, options.dialect);
  const column = {
    name,
    owner: path.join("."),
    kind: cell.kind,
    sqlType: chosenType === undefined ? ownType : parseSqlType(chosenType),
    isNullable: site.isInEmptiable || canBeEmpty(shape),
  };
  const leaves: Leaf[] = [];
  const leaf: Leaf = { ...placeOf(shape, site), leaves, form: "leaf", column, index: site.nextIndex(), isChosenJson };
  leaves.push(leaf);
  return leaf;
}

function layOutField(key: string, shape: Shape, parent: Site): Part {
  const path = [...parent.path, key];
  const chosen = choice(parent.options.columns, path) ?? (parent.name && `${parent.name}_`) + snakeCase(key);
  if (typeof chosen !== "string") return layOutConstant(shape, { ...parent, path }, chosen);
  const site = { ...parent, path, name: chosen };
  const isChosenJson = parent.options.json?.includes(path.join(".")) ?? false;
  const spreads = !isChosenJson && (shape.kind === "group" || shape.kind === "variant");
  return spreads ? layOutGroup(shape, site) : layOutLeaf(shape, site, isChosenJson);
}

function layOutGroup(shape: GroupShape | VariantShape, site: Site): Group {
  const inside = { ...site, isInEmptiable: site.isInEmptiable || canBeEmpty(shape) };
  const groupOf = (fields: ReadonlyMap<string, Shape>): Group => {
    const parts = [...fields].map(([key, field]) => layOutField(key, field, inside));
    return {
      ...placeOf(shape, site),
      leaves: parts.flatMap(({ leaves }) => leaves),
      form: "group",
      parts,
      cases: undefined,
    };
  };
  if (shape.kind === "group") return groupOf(shape.fields);

  const cases = fieldsByCase(shape, site.path.join("."));
  const group = groupOf(mergeCases(cases, shape.tag, (key) => [...site.path, key].join(".")));
  // The cases share their columns, but each has its own say on which may be empty.
  const partsOf = (fields: ReadonlyMap<string, Shape>): Part[] =>
    group.parts.flatMap((part) => {
      const field = fields.get(part.key);
      return field ? [{ ...part, ...presenceOf(field) }] : [];
    });
  return { ...group, cases: new Map([...cases].map(([name, fields]) => [name, partsOf(fields)])) };
}

const below = (part: Part): Part[] => (part.form === "group" ? part.parts.flatMap((it) => [it, ...below(it)]) : []);

function checkPaths(
  parts: Layout["parts"],
  { columns = {}, json = [], keys = {}, sqlTypes = {} }: LayoutOptions,
): void {
  const named = [...Object.keys(columns), ...json, ...Object.keys(keys), ...Object.keys(sqlTypes)];
  const unknown = named.find((path) => !parts.has(path));
  if (unknown !== undefined) {
    throw new RangeError(`There is no field "${unknown}". The fields are: ${[...parts.keys()].join(", ")}`);
  }
  const spread = Object.keys(sqlTypes).find((path) => parts.get(path)?.form !== "leaf");
  if (spread !== undefined) throw new RangeError(`"${spread}" has no column of its own: name a part of it in sqlTypes`);
}

/** NULL in all its columns is how a row says that a group is empty. */
function checkEmptiness(part: Part): void {
  if (part.form !== "group" || part.leaves.length > 0 || !canBeEmpty(part)) return;
  if (!below(part).some((inner) => inner.form === "constant" && inner.json !== undefined)) return;
  throw new RangeError(`No column tells whether "${part.path.join(".")}" is there: give one of its parts a column`);
}

function checkNames(columns: readonly Column[]): void {
  // MySQL and SQLite ignore the case of a column's name.
  const owners = new Map<string, string>();
  for (const { name, owner } of columns) {
    if (name === "") throw new RangeError(`The column of "${owner}" needs a name`);
    const rival = owners.get(name.toLowerCase());
    if (rival !== undefined) {
      throw new RangeError(`"${rival}" and "${owner}" share the column "${name}": rename one in the option columns`);
    }
    owners.set(name.toLowerCase(), owner);
  }
}

/** The columns of a part, with those of keys. */
export function columnsOf(part: Part): Column[] {
  return [part, ...below(part)].flatMap((it) => [it.form === "leaf" ? it.column : [], it.keyColumn ?? []].flat());
}

/** Spreads an entity over columns. Throws if two share a name, or if an option names a field that there is not. */
export function layOut(shape: Shape, options: LayoutOptions): Layout {
  if (shape.kind !== "group" && shape.kind !== "variant") {
    throw new TypeError("rowMapper needs the parser of an entity, as object() makes one");
  }
  let count = 0;
  const entity = layOutGroup(shape, { path: [], name: "", isInEmptiable: false, options, nextIndex: () => count++ });
  const parts = new Map(below(entity).map((part) => [part.path.join("."), part]));
  const columns = entity.parts.flatMap(columnsOf);
  checkPaths(parts, options);
  parts.forEach(checkEmptiness);
  checkNames(columns);
  return { dialect: options.dialect, entity, parts, columns };
}
