import type { Params } from "../core/issue.js";
import type { English } from "./english.js";
import type { ReleasedParams } from "./released-params.js";

/** The built-in codes that have a message. */
export type WordedCode = keyof English;

/** The codes of 1.0 that have a message. */
export type ReleasedCode = keyof ReleasedParams;

/** Every built-in code. A later release may add more. */
export type IssueCode = WordedCode | "schema.invalid";

type ReadBy<Message> = [Message] extends [string]
  ? Params
  : Exclude<Message, string> extends (params: infer Read) => string
    ? Read
    : never;

/** The params that a code's English message reads. */
export type EnglishParams<Code> = Code extends WordedCode ? ReadBy<English[Code]> : Params;

/** A param that a code gained after 1.0 is optional, since a report that 1.0 stored lacks it. */
type ParamsFor<Code> = Code extends ReleasedCode
  ? ReleasedParams[Code] & Partial<Omit<EnglishParams<Code>, keyof ReleasedParams[Code]>>
  : EnglishParams<Code>;

/** Lists the members, so that a declaration file need not name the private type that they come from. */
type Spelled<Type> = { readonly [Name in keyof Type]: Type[Name] };

/** The message for one code: text with `{placeholders}`, or a function of the issue's params. */
export type MessageFor<Code extends string> =
  | string
  // As a method, it also takes a function that states narrower params.
  | { word(params: Spelled<ParamsFor<Code>>): string }["word"];

type Messages<Codes extends string> = { readonly [Code in Codes]: MessageFor<Code> };

/**
 * Messages for `report.localize`. The codes of 1.0 are required and later ones are optional, so a pack keeps compiling
 * when a release adds a code. A code that the pack lacks keeps its English message. `schema.invalid` has no message,
 * since it keeps another library's words.
 */
export interface MessagePack extends Messages<ReleasedCode>, Partial<Messages<Exclude<WordedCode, ReleasedCode>>> {
  /** Messages for codes of your own. They also replace the custom message of a rule with that code. */
  readonly custom?: Readonly<Record<string, MessageFor<string>>>;
}

/** A `MessagePack` with a message for every built-in code. When a release adds a code, the compiler names it. */
export interface CompleteMessagePack extends Messages<WordedCode>, Pick<MessagePack, "custom"> {}
