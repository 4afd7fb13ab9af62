import type { JsonSchema } from "../core/json-schema.js";
import { alternatives, cellKind, type CellKind } from "./cell.js";

interface Place {
  /** The keys that lead to it in the entity's JSON. */
  readonly path: readonly string[];
  /** Whether the JSON may lack it. If not, an SQL NULL is a null there. */
  readonly isOptional: boolean;
  /** The column that holds its value's `key`, if one does. */
  readonly keyColumn: string | undefined;
}

/** A part of an entity that has one column. */
export interface Column extends Place {
  readonly name: string;
  readonly kind: CellKind;
  /** The user chose a JSON column, whose cells some drivers parse and others do not. */
  readonly isJsonColumn: boolean;
  /** What its absence from the JSON stands for, as with the flags of a range. */
  readonly fallback: unknown;
}

/** A part of an entity that spreads over columns. */
export interface Group extends Place {
  readonly isNullable: boolean;
  readonly parts: readonly (readonly [key: string, part: Part])[];
  readonly columns: readonly Column[];
}

/** An entity, or any part of one. */
export type Part = Column | Group;

/** Where a user departs from the default layout, by dotted path. */
export interface LayoutOptions {
  readonly columns?: Readonly<Record<string, string | undefined>> | undefined;
  readonly json?: readonly string[] | undefined;
  readonly keys?: Readonly<Record<string, string | undefined>> | undefined;
}

/** `SnakeCase` does the same to types. */
const snakeCase = (key: string): string =>
  key.replace(/(?<=[^\p{Lu}_])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, "_").toLowerCase();

const choice = (choices: LayoutOptions["columns"] = {}, path: string): string | undefined =>
  Object.hasOwn(choices, path) ? choices[path] : undefined;

/** The schemas of an object's properties, if it has those and no others. */
function fixedProperties(schema: JsonSchema): { properties: object; required: readonly string[] } | undefined {
  const [only, other] = alternatives(schema);
  if (!only?.properties || other || only.additionalProperties) return undefined;
  return { properties: only.properties, required: (only.required ?? []) as string[] };
}

/** In a text column, only JSON's quotes tell "5" from 5. */
function mixesTextWithOthers(schema: JsonSchema): boolean {
  const types = new Set(alternatives(schema).map(({ type }) => type));
  return types.has("string") && types.size > 1;
}

/** The columns of a part, without those of keys. */
export const columnsOf = (part: Part): readonly Column[] => ("parts" in part ? part.columns : [part]);

const flatten = (part: Part): Part[] => [part, ...("parts" in part ? part.parts.flatMap(([, it]) => flatten(it)) : [])];

function layOutPart(
  schema: JsonSchema,
  path: string[],
  name: string,
  isOptional: boolean,
  options: LayoutOptions,
): Part {
  const dotted = path.join(".");
  const place = { path, isOptional, keyColumn: choice(options.keys, dotted) };
  const isJsonColumn = options.json?.includes(dotted) ?? false;
  const fixed = isJsonColumn ? undefined : fixedProperties(schema);
  if (!fixed) {
    const kind = isJsonColumn || mixesTextWithOthers(schema) ? "json" : cellKind(schema);
    return { ...place, name, kind, isJsonColumn, fallback: schema.default };
  }

  const parts = Object.entries(fixed.properties as Record<string, JsonSchema>).map(([key, property]) => {
    const partPath = [...path, key];
    const partName = choice(options.columns, partPath.join(".")) ?? (name && `${name}_`) + snakeCase(key);
    const mayBeAbsent = !fixed.required.includes(key) && property.default === undefined;
    return [key, layOutPart(property, partPath, partName, mayBeAbsent, options)] as const;
  });
  const isNullable = schema.type !== "object";
  return { ...place, isNullable, parts, columns: parts.flatMap(([, part]) => columnsOf(part)) };
}

function checkPaths(parts: readonly Part[], { columns = {}, json = [], keys = {} }: LayoutOptions): void {
  const paths = parts.map(({ path }) => path.join("."));
  const unknown = [...Object.keys(columns), ...json, ...Object.keys(keys)].find((path) => !paths.includes(path));
  if (unknown !== undefined)
    throw new RangeError(`There is no field "${unknown}". The fields are: ${paths.join(", ")}`);
}

function listNames(parts: readonly Part[]): string[] {
  const names: string[] = [];
  // MySQL and SQLite ignore the case of a column's name.
  const owners = new Map<string, string>();
  for (const part of parts) {
    const owner = part.path.join(".");
    for (const name of ["name" in part ? part.name : undefined, part.keyColumn]) {
      if (name === undefined) continue;
      if (name === "") throw new RangeError(`The column of "${owner}" needs a name`);
      const rival = owners.get(name.toLowerCase());
      if (rival !== undefined) {
        throw new RangeError(`"${rival}" and "${owner}" share the column "${name}": rename one in the option columns`);
      }
      owners.set(name.toLowerCase(), owner);
      names.push(name);
    }
  }
  return names;
}

/** Spreads an entity over columns. Throws if two share a name, or if an option names a field that there is not. */
export function layOut(schema: JsonSchema, options: LayoutOptions): { entity: Group; names: string[] } {
  const entity = layOutPart(schema, [], "", false, options);
  if (!("parts" in entity)) throw new TypeError("rowMapper needs the parser of an entity, as object() makes one");
  const parts = flatten(entity).slice(1);
  checkPaths(parts, options);
  return { entity, names: listNames(parts) };
}
