import { isValue, Value, type Seal } from "../core/value.js";
import { keyOf } from "./key-of.js";
import { toPlain } from "./to-plain.js";

/** What `JSON.stringify` writes for a `T`. */
type Written<T> = T extends { toJSON(): infer Json }
  ? Json
  : T extends object
    ? { [Key in keyof T]: Written<T[Key]> }
    : T;

/**
 * Has the `key`, which may hold a card's digits. It is a class of its own because `util.inspect`, told to call hidden
 * getters, reads those of an object's three nearest prototypes.
 */
abstract class KeyedValue<Name extends string, T> extends Value {
  declare readonly "~brand": `own:${Name}`;

  /** What the type's parser gave. */
  declare readonly value: T;

  protected constructor(seal: Seal, value: T) {
    super(seal);
    this.value = value;
  }

  get key(): string {
    return keyOf(this.value);
  }
}

/** What the values of every type that `valueType` made have in common. */
export abstract class OwnValueBase<Name extends string, T> extends KeyedValue<Name, T> {
  toString(): string {
    return typeof this.value === "object" && !isValue(this.value) ? JSON.stringify(this.value) : String(this.value);
  }

  toJSON(): Written<T> {
    return (typeof this.value === "object" ? JSON.parse(JSON.stringify(this.value)) : this.value) as Written<T>;
  }

  override toPostgres(): string {
    const json: unknown = toPlain(this.value);
    return typeof json === "string" ? json : JSON.stringify(json);
  }
}

/** A value of a type that `valueType` made. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an exported class would be declared as a value too
export interface OwnValue<Name extends string, T> extends OwnValueBase<Name, T> {}
