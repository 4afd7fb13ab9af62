import type { Facts } from "./facts.js";

/** Where a value's prototype names its type. Registered, so that the ESM and CJS builds know each other's values. */
export const TYPE_NAME = Symbol.for("domain-primitives.type");

/** Where the prototype of a built-in value keeps what its type declares. */
export const FACTS = Symbol.for("domain-primitives.facts");

/** Proof that state was checked. The package does not export it, so no user can call a constructor. */
export const SEAL = Symbol();

/** The type of {@link SEAL}. */
export type Seal = typeof SEAL;

/** Stands for what a log must not show. */
export const HIDDEN = "•••";

/** The name of the value type that made the input, if one did. */
export function typeNameOf(input: unknown): string | undefined {
  return typeof input === "object" ? (input as { [TYPE_NAME]?: string } | null)?.[TYPE_NAME] : undefined;
}

/** Whether the input is a value of any type. */
export function isValue(input: unknown): input is Value {
  return typeNameOf(input) !== undefined;
}

/** What the type of a built-in value declares. Anything else has no facts. */
export function factsOf(input: unknown): Facts | undefined {
  return typeof input === "object" ? (input as { [FACTS]?: Facts } | null)?.[FACTS] : undefined;
}

/** The input that reads as a value again. Anything else stays as it is. */
export function inputOf(input: unknown): unknown {
  if (!isValue(input)) return input;
  return (factsOf(input)?.inputOf as ((value: Value) => unknown) | undefined)?.(input) ?? input.toJSON();
}

/** What a value holds, or anything else as it is. */
export function unwrap(subject: unknown): unknown {
  return isValue(subject) && "value" in subject ? unwrap(subject.value) : subject;
}

/** What every value offers. */
export abstract class Value {
  /** @param text What a `TextValue` holds. V8 sets a field that many classes share fastest in their base class. */
  protected constructor(seal: Seal, text?: string) {
    if ((seal as unknown) !== SEAL) throw new TypeError("Call tryCreate, not new");
    if (text !== undefined) (this as { value?: string }).value = text;
  }

  /** Text that two values of one type share exactly when they are equal: for a `Map` or a unique index. */
  abstract get key(): string;

  /** The value as text. */
  abstract toString(): string;

  /** The stored form, which `fromJSON` reads. */
  abstract toJSON(): unknown;

  /** The value with what could identify a person hidden, for a log or a screen. */
  get masked(): string {
    return HIDDEN;
  }

  /** Whether the other is an equal value of the same type. */
  equals(other: unknown): boolean {
    return typeNameOf(other) === typeNameOf(this) && (other as Value).key === this.key;
  }

  /** The stored form as a query parameter. The `pg` driver calls this, and would otherwise send text JSON-quoted. */
  toPostgres(): string {
    const json = this.toJSON();
    return typeof json === "string" ? json : JSON.stringify(json);
  }

  /**
   * @internal The stored form as a literal, which `mysql2` asks a parameter for. It would otherwise spread the value's
   * fields into a condition that can match every row. Hexadecimal text needs no escaping in any SQL mode.
   */
  toSqlString(): string {
    const json = this.toJSON();
    if (typeof json === "number" || typeof json === "boolean") return String(json);
    const bytes = new TextEncoder().encode(this.toPostgres());
    return `_utf8mb4 x'${Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("")}'`;
  }
}

/** A value that holds one string. */
export abstract class TextValue extends Value {
  /** The value, in its one normal spelling. */
  declare readonly value: string;

  get key(): string {
    return this.value;
  }

  toString(): string {
    return this.value;
  }

  toJSON(): string {
    return this.value;
  }
}
