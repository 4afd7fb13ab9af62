import { isBlank } from "../../../core/blank.js";
import { isFields, type Fields } from "../../../core/kind.js";
import { requireOneOf } from "../../../core/options.js";
import { isRefusal, refusal, refuseParts, type Outcome, type Refusal } from "../../../core/refusal.js";
import { refuseKind, refuseShared } from "../../../core/shared-issues.js";
import { MAX_VALUE_LENGTH } from "../../../core/text.js";
import { sentKey } from "../../sent-key.js";
import { isCommonPart, readNamePart, type PartRules } from "../name-part.js";
import { refuse } from "./messages.js";
import type { PersonNameOptions } from "./options.js";
import { ALIASES, ORDERS, PARTS, type Order, type Part, type Parts } from "./parts.js";
import { splitName } from "./split-name.js";

type Rules = Readonly<Record<Part, PartRules>>;
type Outcomes = Readonly<Record<Part, Outcome<string | undefined>>>;

function rulesFor(required: readonly Part[]): Rules {
  return {
    title: { isRequired: required.includes("title"), allowsNumber: true },
    first: { isRequired: required.includes("first"), allowsNumber: false },
    middle: { isRequired: required.includes("middle"), allowsNumber: false },
    last: { isRequired: required.includes("last"), allowsNumber: false },
    suffix: { isRequired: required.includes("suffix"), allowsNumber: true },
  };
}

const NONE_REQUIRED = /* @__PURE__ */ rulesFor([]);
const WHOLE_NAME: PartRules = { isRequired: true, allowsNumber: false };

/** Reads the parts under their own names, and requires none. */
function readParts({ title, first, middle, last, suffix }: Fields): Outcomes {
  return {
    title: readNamePart(title, NONE_REQUIRED.title),
    first: readNamePart(first, NONE_REQUIRED.first),
    middle: readNamePart(middle, NONE_REQUIRED.middle),
    last: readNamePart(last, NONE_REQUIRED.last),
    suffix: readNamePart(suffix, NONE_REQUIRED.suffix),
  };
}

const hasName = ({ first, middle, last }: Outcomes): boolean => (first ?? middle ?? last) !== undefined;

function isSound(parts: Outcomes): parts is Parts {
  const { title, first, middle, last, suffix } = parts;
  const isRefused = isRefusal(title) || isRefusal(first) || isRefusal(middle) || isRefusal(last) || isRefusal(suffix);
  return !isRefused && hasName(parts);
}

/** Reports each bad part at the key under which it was sent, so that a form finds its field. */
function refuseName(parts: Outcomes, keyOf: (part: Part) => string): Refusal {
  const ofParts = refuseParts(Object.fromEntries(PARTS.map((part) => [keyOf(part), parts[part]])));
  if (hasName(parts)) return ofParts;
  const ofWhole = (parts.title ?? parts.suffix) ? refuse("name.missing_name") : refuseShared("required");
  return refusal([...ofWhole.findings, ...ofParts.findings]);
}

/** Reads a part that was left blank under its own name from the first of its other names that is filled in. */
function readAlias(input: Fields, aliases: readonly string[], rules: PartRules): Outcome<string | undefined> {
  for (const alias of aliases) {
    const sent = input[alias];
    if (sent !== undefined && !isBlank(sent)) return readNamePart(sent, rules);
  }
  return rules.isRequired ? refuseShared("required") : undefined;
}

/** Most names have no middle part. V8 is slow to miss a computed key, so its aliases are first looked for by name. */
function middleAliasesIn({ middleName, middle_name, middlename }: Fields): readonly string[] {
  return (middleName ?? middle_name ?? middlename) === undefined ? [] : ALIASES.middle;
}

/** The fast path: a first and a last name that need no tidying, and nothing else. */
function readCommonName(input: Fields): Parts | undefined {
  const { title, first, middle, last, suffix } = input;
  if ((title ?? middle ?? suffix) !== undefined || middleAliasesIn(input).length > 0) return undefined;
  if (!isCommonPart(first) || !isCommonPart(last)) return undefined;
  return { title: undefined, first, middle: undefined, last, suffix: undefined };
}

function readFields(input: Fields, rules: Rules): Outcome<Parts> {
  const parts = {
    title: readNamePart(input.title, rules.title),
    first: readNamePart(input.first, NONE_REQUIRED.first) ?? readAlias(input, ALIASES.first, rules.first),
    middle: readNamePart(input.middle, NONE_REQUIRED.middle) ?? readAlias(input, middleAliasesIn(input), rules.middle),
    last: readNamePart(input.last, NONE_REQUIRED.last) ?? readAlias(input, ALIASES.last, rules.last),
    suffix: readNamePart(input.suffix, rules.suffix),
  };
  return isSound(parts) ? parts : refuseName(parts, (part) => sentKey(input, part, ALIASES[part]));
}

/** The text is one field of a form, so every issue is about the whole of it. */
function readOneText(input: string, order: Order, rules: Rules): Outcome<Parts> {
  // A tab is what a paste puts between two cells.
  const text = readNamePart(input.length > MAX_VALUE_LENGTH ? input : input.replaceAll("\t", " "), WHOLE_NAME) ?? "";
  const found = isRefusal(text) ? text : splitName(text, order);
  if (isRefusal(found)) return found;

  const parts = readParts(found);
  if (!isSound(parts)) return Object.values(parts).find(isRefusal) ?? refuse("name.missing_name");
  const missing = PARTS.filter((part) => rules[part].isRequired && parts[part] === undefined);
  return missing.length === 0
    ? parts
    : refusal(missing.flatMap((part) => refuse("name.missing_part", { part }).findings));
}

/** Makes a reader of a name in parts or, with `split`, in one text. */
export function nameReader({
  required = [],
  split,
}: Pick<PersonNameOptions, "required" | "split">): (input: unknown) => Outcome<Parts> {
  if (!Array.isArray(required) || !required.every((part: Part) => PARTS.includes(part))) {
    throw new TypeError(`required must be a list of parts, out of ${PARTS.join(", ")}`);
  }
  requireOneOf("split", split, ORDERS);
  const rules = rulesFor(required);
  const acceptsTwoParts = required.every((part) => part === "first" || part === "last");

  return (input) => {
    if (isFields(input)) return (acceptsTwoParts ? readCommonName(input) : undefined) ?? readFields(input, rules);
    if (split === undefined) return refuseKind(input, "object");
    return typeof input === "string" ? readOneText(input, split, rules) : refuseKind(input, "text");
  };
}

/** Reads a stored name, whose parts have no other names. */
export function loadName(json: unknown): Outcome<Parts> {
  if (!isFields(json)) return refuseKind(json, "object");
  const parts = readParts(json);
  return isSound(parts) ? parts : refuseName(parts, (part) => part);
}
