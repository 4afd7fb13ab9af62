import { fillPlaceholders, type Issue, type IssueDraft, type Params } from "./issue.js";

/** Text with `{placeholders}`, or a function of an issue's params. */
export type Message<P = Params> = string | { word(params: P): string }["word"];

/** The params that a message reads. */
export type ParamsOf<M> = M extends (params: infer P) => string ? P : undefined;

/** Messages by issue code: a whole pack, or a few codes. `custom` holds the messages for codes of your own. */
export type Translations = { readonly custom?: Readonly<Record<string, Message>> } | Readonly<Record<string, Message>>;

function lookUp(messages: object | undefined, code: string): Message | undefined {
  return messages && Object.hasOwn(messages, code) ? (messages as Record<string, Message>)[code] : undefined;
}

/** What a message shows for a param that it did not get. */
const GAP = /…|undefined|NaN/;

/** The words of a message, unless they need params that the issue lacks, as one that a user made may. */
function wordsOf(message: Message, issue: Issue): string | undefined {
  if (typeof message === "string") return fillPlaceholders(message, issue);
  const words = message(issue.params);
  if (!GAP.test(words)) return words;
  const asked: PropertyKey[] = [];
  message(new Proxy(issue.params, { get: (params, name): unknown => (asked.push(name), Reflect.get(params, name)) }));
  return asked.every((name) => name in issue.params) ? words : undefined;
}

/** The issue in the pack's words. A custom message gives way to `pack.custom` alone, and then is custom still. */
export function translate(issue: Issue, pack: Translations): IssueDraft {
  const { code, template, defaultCode = code } = issue;
  const message =
    lookUp((pack as { custom?: object }).custom, code) ?? (template ? undefined : lookUp(pack, defaultCode));
  // For an issue whose code is "custom", the look-up finds the table of that name.
  const words = message && typeof message !== "object" ? wordsOf(message, issue) : undefined;
  if (words === undefined) return issue;
  if (!template) return { ...issue, message: words };
  return typeof message === "string"
    ? { ...issue, template: message }
    : { ...issue, message: words, template: undefined, defaultCode: undefined };
}

/** A count with its English noun: "1 item", "2 items". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
