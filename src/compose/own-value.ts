import { isFields, isPlainObject } from "../core/kind.js";
import { isValue, Value, type Seal } from "../core/value.js";

/** The JSON of a `T`. */
export type JsonOf<T> = T extends { toJSON(): infer Json }
  ? Json
  : T extends object
    ? { [Key in keyof T]: JsonOf<T[Key]> }
    : T;

/** Our own parsers freeze what they give, but another library's schema and a user's mapping do not. */
function freezeDeeply(data: unknown, seen?: Set<unknown>): void {
  if (!(Array.isArray(data) || isFields(data)) || seen?.has(data)) return;
  const visited = (seen ?? new Set()).add(Object.freeze(data));
  for (const part of Object.values(data)) freezeDeeply(part, visited);
}

/** JSON with each value replaced by its key, and with sorted keys, so that reordering a shape changes no stored key. */
function keyOf(data: unknown): string {
  if (isValue(data)) return data.key;
  if (typeof data === "string") return data;
  return JSON.stringify(data, function (this: Record<string, unknown>, name, json: unknown) {
    const part = this[name];
    if (isValue(part)) return part.key;
    return isPlainObject(json) ? Object.fromEntries(Object.entries(json).sort(([a], [b]) => (a < b ? -1 : 1))) : json;
  });
}

/** What the values of every type that `valueType` made have in common. */
export abstract class OwnValueBase<Name extends string, T> extends Value {
  declare readonly "~brand": `own:${Name}`;

  /** What the type's parser gave. */
  declare readonly value: T;

  protected constructor(seal: Seal, value: T) {
    super(seal);
    freezeDeeply(value);
    this.value = value;
  }

  get key(): string {
    return keyOf(this.value);
  }

  toString(): string {
    return typeof this.value === "object" && !isValue(this.value) ? JSON.stringify(this.value) : String(this.value);
  }

  toJSON(): JsonOf<T> {
    return (typeof this.value === "object" ? JSON.parse(JSON.stringify(this.value)) : this.value) as JsonOf<T>;
  }
}

/** A value of a type that `valueType` made. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an exported class would be declared as a value too
export interface OwnValue<Name extends string, T> extends OwnValueBase<Name, T> {}
