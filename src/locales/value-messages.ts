// By the package's name, which the build leaves as it is. tsup would bundle a relative import into a namespace that
// declares each exported type as a constant, and no program could compile against that.
// eslint-disable-next-line no-restricted-imports
import type * as library from "domain-primitives";

type Exported = (typeof library)[keyof typeof library];

type MessagesOf<Type> = Type extends { readonly "~messages": infer Table } ? Table : never;

/** Turns `A | B` into `A & B`: only a value that is both can be passed to a function of either. */
type AllOf<Union> = (Union extends unknown ? (member: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

/** The English messages of every exported value type, which each names in its static `"~messages"`. */
export type ValueMessages = AllOf<MessagesOf<Exported>>;
