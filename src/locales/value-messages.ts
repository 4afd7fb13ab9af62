import type * as values from "../values/index.js";

type Exported = (typeof values)[keyof typeof values];

type MessagesOf<Type> = Type extends { readonly "~messages": infer Table } ? Table : never;

/** Turns `A | B` into `A & B`: only a value that is both can be passed to a function of either. */
type AllOf<Union> = (Union extends unknown ? (member: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

/** The English messages of every exported value type, which each names in its static `"~messages"`. */
export type ValueMessages = AllOf<MessagesOf<Exported>>;
