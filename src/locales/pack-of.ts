import type { CompleteMessagePack, MessagePack, ReleasedCode, WordedCode } from "./message-pack.js";

/** One language's messages for one family of codes. */
export type Family = Partial<Omit<MessagePack, "custom">>;

type CodesOf<Messages> = Messages extends unknown ? keyof Messages : never;

/** The most that can be promised of a pack with these codes. */
type PackWith<Codes> = WordedCode extends Codes
  ? CompleteMessagePack
  : ReleasedCode extends Codes
    ? MessagePack
    : Partial<MessagePack>;

/**
 * Joins the families of a language into a frozen pack. Its type says what it holds: it is a `CompleteMessagePack` only
 * while no code lacks a translation, so a new code can be added before it is translated.
 */
export function packOf<Families extends readonly Family[]>(...families: Families): PackWith<CodesOf<Families[number]>> {
  return Object.freeze(Object.assign({}, ...families)) as PackWith<CodesOf<Families[number]>>;
}
