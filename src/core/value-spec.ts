import type { OptionKinds } from "./declared-options.js";
import type { Facts } from "./facts.js";
import type { JsonSchema, SchemaRequest } from "./json-schema.js";
import type { Fields } from "./kind.js";
import type { Outcome } from "./refusal.js";
import type { Scope } from "./scope.js";
import type { Seal } from "./value.js";

/** What a reader knows of its input, beside the options. */
export type Reading = Pick<Scope, "source">;

/** Options as a reader gets them: checked and copied, with a value as what it holds and `locale` as a canonical tag. */
export type Settled<Options> = Omit<Options, "locale"> & { readonly locale?: string | undefined };

/** All that is special to one value type. `State` is what its constructor takes. */
export interface ValueSpec<T, Options, State> extends Facts<Settled<Options>> {
  readonly options: OptionKinds<Options>;
  /**
   * Makes a reader of untrusted input, and throws if an option is a programmer's mistake. It runs once per `with` and
   * locale. It must read the JSON of a value, given as data, alike in every locale.
   */
  readonly reader: (options: Settled<Options>) => (input: unknown, reading: Reading) => Outcome<State>;
  /** Reads stored JSON, checking its form alone. */
  readonly load: (json: unknown) => Outcome<State>;
  readonly create: (seal: Seal, state: State) => T;
  /** The JSON Schema. An option that comes from a sibling is absent here, or true if it is a permission. */
  readonly schema: (options: Settled<Options>, side: SchemaRequest["side"]) => JsonSchema;
}

/** The spec of any value type, as the core sees it. */
export type AnyValueSpec = ValueSpec<object, Fields, unknown>;

/** Reads the input of any value type. */
export type Reader = ReturnType<AnyValueSpec["reader"]>;
