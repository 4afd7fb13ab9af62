import { Value, type Seal } from "../../../core/value.js";

/** Gives a secret's text. No printer, serialiser or clone looks inside a function. */
type Keeper = () => string;

/** A symbol, so that JSON and `structuredClone` pass the keeper by. A `#field` would fail behind a proxy. */
const KEEPER = /* @__PURE__ */ Symbol("secret");

/**
 * Holds the text. It is a class of its own because `util.inspect`, told to ignore hooks and to call hidden getters,
 * reads those of an object's three nearest prototypes, and `key` must lie beyond them.
 */
abstract class HeldValue extends Value {
  /** @internal */
  declare readonly [KEEPER]: Keeper;

  protected constructor(seal: Seal, text: string) {
    super(seal);
    // Not enumerable, since test runners compare functions by identity and would find no two secrets equal.
    Object.defineProperty(this, KEEPER, { value: (): string => text });
  }

  /** The secret itself. Keep it out of logs and databases. */
  reveal(): string {
    return this[KEEPER]();
  }

  /** The secret itself, as `reveal()` gives it. */
  get key(): string {
    return this.reveal();
  }
}

/** A value that shows itself masked wherever it is printed or serialised. */
export abstract class SecretValue extends HeldValue {
  /** The masked text. */
  toString(): string {
    return this.masked;
  }

  /** The masked text, which cannot be loaded again. */
  toJSON(): string {
    return this.masked;
  }

  /** @internal What `console.log` shows in Node, Deno and Bun. */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `${this.constructor.name} { ${this.masked} }`;
  }
}
