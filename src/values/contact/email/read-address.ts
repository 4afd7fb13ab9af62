import { isRefusal, type Outcome } from "../../../core/refusal.js";
import { readText } from "../../../core/text.js";
import { refuse } from "./messages.js";
import { MAX_LOCAL_PART_OCTETS } from "./octets.js";
import type { SyntaxOptions } from "./options.js";
import { hasPastedPunctuation } from "./pasted-punctuation.js";
import { readAnyAddress } from "./syntax.js";

/**
 * An everyday address. It has no "--", and so no Punycode. The match takes in a domain that is in lower case and stops
 * before one with capitals, so that one search also tells what is left to put in lower case.
 */
const COMMON =
  /^[\w+-]+(?:\.[\w+-]+)*@(?:[a-z\d]+(?:[.-][a-z\d]+)+$(?<=\.[a-z]{2,})|(?=[A-Za-z\d]+(?:[.-][A-Za-z\d]+)+$(?<=\.[A-Za-z]{2,})))/y;

/** Whatever options an address was read with, it loads. */
const ANY_FORM: SyntaxOptions = { allowQuotedLocalPart: true, allowIpDomain: true, allowDotlessDomain: true };

/** The fast path: an everyday address that is too short to break a limit, or `undefined` for any other text. */
function readCommonAddress(text: string, { lowercase }: SyntaxOptions): string | undefined {
  COMMON.lastIndex = 0;
  if (text.length > MAX_LOCAL_PART_OCTETS || !COMMON.test(text)) return undefined;
  if (lowercase) return text.toLowerCase();
  const end = COMMON.lastIndex;
  return end === text.length ? text : text.slice(0, end) + text.slice(end).toLowerCase();
}

function readUncommonAddress(text: string, options: SyntaxOptions): Outcome<string> {
  const address = readAnyAddress(text, options);
  if (isRefusal(address)) return address;
  const localPart = address.slice(0, address.lastIndexOf("@"));
  return hasPastedPunctuation(localPart) ? refuse("email.pasted_punctuation") : address;
}

/** Makes a reader of typed or pasted addresses. */
export function addressReader(options: SyntaxOptions): (input: unknown) => Outcome<string> {
  return (input) => {
    const text = readText(input);
    if (typeof text !== "string") return text;
    return readCommonAddress(text, options) ?? readUncommonAddress(text, options);
  };
}

/** Reads a stored address by its syntax alone, so one with pasted punctuation still loads. */
export function loadAddress(json: unknown): Outcome<string> {
  const text = readText(json);
  if (typeof text !== "string") return text;
  return readCommonAddress(text, ANY_FORM) ?? readAnyAddress(text, ANY_FORM);
}
