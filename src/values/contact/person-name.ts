import type { JsonSchema } from "../../core/json-schema.js";
import { isFields } from "../../core/kind.js";
import { requireOneOf } from "../../core/options.js";
import type { ParseOptions } from "../../core/parser.js";
import { isRefusal, refusal, refuseParts, refuser, type Outcome } from "../../core/refusal.js";
import { refuseKind, refuseShared } from "../../core/shared-issues.js";
import { foldCase } from "../../core/text.js";
import { valueClass } from "../../core/value-class.js";
import { Value, type Seal } from "../../core/value.js";
import { MAX_PART_LENGTH, namePartMessages, readNamePart } from "./name-part.js";

const PARTS = ["title", "first", "middle", "last", "suffix"] as const;

type Part = (typeof PARTS)[number];
type Parts = Readonly<Record<Part, string | undefined>>;
type NameInput = { readonly [Name in Part]?: string | null | undefined };

/** What `PersonName` asks for. */
export interface PersonNameOptions extends ParseOptions {
  /** The parts that must be there. By default any one of `first`, `middle` and `last` will do. */
  readonly required?: readonly Part[] | undefined;
}

/** The English messages of `PersonName`. */
export const nameMessages = {
  "name.missing_name": "Enter a first or last name",
  ...namePartMessages,
};

const refuse = refuser(nameMessages);

const PART = { kind: "text", maxLength: MAX_PART_LENGTH, whenEmpty: "absent" } as const;

function nameReader({ required = [] }: PersonNameOptions): (input: unknown) => Outcome<Parts> {
  if (!Array.isArray(required) || !required.every((part: Part) => PARTS.includes(part))) {
    throw new TypeError(`required must be a list of parts, out of ${PARTS.join(", ")}`);
  }
  const [needsTitle, needsFirst, needsMiddle, needsLast, needsSuffix] = PARTS.map((part) => required.includes(part));

  return (input) => {
    if (!isFields(input)) return refuseKind(input, "object");
    const title = readNamePart(input.title, { isRequired: !!needsTitle, allowsNumber: true });
    const first = readNamePart(input.first, { isRequired: !!needsFirst, allowsNumber: false });
    const middle = readNamePart(input.middle, { isRequired: !!needsMiddle, allowsNumber: false });
    const last = readNamePart(input.last, { isRequired: !!needsLast, allowsNumber: false });
    const suffix = readNamePart(input.suffix, { isRequired: !!needsSuffix, allowsNumber: true });
    const parts = { title, first, middle, last, suffix };

    if (!(first ?? middle ?? last)) {
      const missing = (title ?? suffix) ? refuse("name.missing_name") : refuseShared("required");
      return refusal(missing.findings.concat(refuseParts(parts).findings));
    }
    const isRefused = isRefusal(title) || isRefusal(first) || isRefusal(middle) || isRefusal(last) || isRefusal(suffix);
    return isRefused ? refuseParts(parts) : (parts as Parts);
  };
}

function nameSchema({ required = [] }: PersonNameOptions, side: "input" | "output"): JsonSchema {
  const propertyOf = (part: Part): JsonSchema =>
    side === "input" && !required.includes(part)
      ? { type: ["string", "null"], maxLength: MAX_PART_LENGTH }
      : { type: "string", minLength: 1, maxLength: MAX_PART_LENGTH };
  return {
    type: "object",
    properties: Object.fromEntries(PARTS.map((part) => [part, propertyOf(part)])),
    // Stored names load under any options, so only the input is sure to have the required parts.
    ...(side === "input" && required.length > 0 && { required: [...new Set(required)] }),
    examples: [{ title: "Dr", first: "Jo", middle: "Ann", last: "Doe", suffix: "Jr." }],
  };
}

const joined = (parts: readonly (string | undefined)[], separator = " "): string =>
  parts.filter(Boolean).join(separator);

let graphemes: Intl.Segmenter | undefined;

/** The first letter with its marks. A modifier letter, such as the ʻokina of "ʻIolani", is passed over. */
function initialOf(part = ""): string {
  const index = Math.max(part.search(/(?!\p{Lm})\p{L}/u), 0);
  const initial = (graphemes ??= new Intl.Segmenter("en")).segment(part).containing(index)?.segment ?? "";
  // Georgian has capitals, but starts no word with one.
  return /\p{Changes_When_Titlecased}/u.test(initial) ? initial.toUpperCase() : initial;
}

/**
 * A person's name in parts, in any script. It has at least one of `first`, `middle` and `last`.
 *
 * Case is kept, and a string is never split into parts by guesswork.
 *
 * @example
 * PersonName.tryCreate({ first: " Mary   Jane ", last: "van der Berg" }).map(String); // ok("Mary Jane van der Berg")
 */
export class PersonName extends valueClass<PersonName, NameInput, PersonNameOptions, typeof Value, Parts>(Value, {
  name: "PersonName",
  field: "name",
  options: { required: "setting" },
  stored: () => ({
    kind: "parts",
    parts: {
      title: PART,
      first: { ...PART, isMain: true },
      middle: PART,
      last: { ...PART, isMain: true },
      suffix: PART,
    },
  }),
  headers: ["Name", "Full name"],
  reader: nameReader,
  load: (json) => nameReader({})(json),
  create: (seal, parts): PersonName => new PersonName(seal, parts),
  schema: nameSchema,
}) {
  static override readonly name = "PersonName";
  declare static readonly "~messages": typeof nameMessages;
  declare readonly "~brand": "PersonName";

  /** What goes before the name, such as "Dr". */
  declare readonly title: string | undefined;
  /** The given name, wherever the person's language puts it. */
  declare readonly first: string | undefined;
  /** Further given names, or a patronymic. */
  declare readonly middle: string | undefined;
  /** The family name, wherever the person's language puts it. */
  declare readonly last: string | undefined;
  /** What goes after the name, such as "Jr.". */
  declare readonly suffix: string | undefined;

  private constructor(seal: Seal, parts: Parts) {
    super(seal);
    this.title = parts.title;
    this.first = parts.first;
    this.middle = parts.middle;
    this.last = parts.last;
    this.suffix = parts.suffix;
  }

  /** Every part, joined with spaces. */
  get fullName(): string {
    return joined(PARTS.map((part) => this[part]));
  }

  /** The name without its title and suffix. */
  get displayName(): string {
    return joined([this.first, this.middle, this.last]);
  }

  /** One capital each for `first`, `middle` and `last`, as in "JMD". */
  get initials(): string {
    return [this.first, this.middle, this.last].map(initialOf).join("");
  }

  /** The name without its title and suffix, as "Jo Doe" (`first-last`), "Doe Jo" (`last-first`) or "Doe, Jo" (`sorting`). */
  format({ order = "first-last" }: { readonly order?: "first-last" | "last-first" | "sorting" } = {}): string {
    requireOneOf("order", order, ["first-last", "last-first", "sorting"]);
    if (order === "first-last") return this.displayName;
    return joined([this.last, joined([this.first, this.middle])], order === "sorting" ? ", " : " ");
  }

  /** The five parts in lower case, as a JSON list. They pass through capitals, by which Weiß is WEISS and Ali is ALİ. */
  get key(): string {
    const inCapitals = (text = ""): string => text.toLowerCase().toUpperCase().replaceAll("I\u0307", "I");
    return JSON.stringify(PARTS.map((part) => foldCase(inCapitals(this[part]))));
  }

  /** The same as `fullName`. */
  toString(): string {
    return this.fullName;
  }

  /** The parts that are present. */
  toJSON(): { [Name in Part]?: string } {
    return Object.fromEntries(PARTS.filter((part) => this[part]).map((part) => [part, this[part]]));
  }
}
