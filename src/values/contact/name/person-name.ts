import type { Stored } from "../../../core/facts.js";
import { requireOneOf } from "../../../core/options.js";
import { valueClass, type ValueParser } from "../../../core/value-class.js";
import { Value, type Seal } from "../../../core/value.js";
import { maskAfterFirst } from "../mask-after-first.js";
import { caselessKey, MAX_PART_LENGTH } from "../name-part.js";
import { initialOf } from "./initial.js";
import type { nameMessages } from "./messages.js";
import { nameSchema } from "./name-schema.js";
import type { PersonNameOptions } from "./options.js";
import { ALIASES, ORDERS, PARTS, type Order, type Part, type Parts } from "./parts.js";
import { loadName, nameReader } from "./read-name.js";

type NameInput = { readonly [Name in Part]?: string | null | undefined };
type NameParser<Input> = ValueParser<PersonName, Input, PersonNameOptions>;

const PART = { kind: "text", maxLength: MAX_PART_LENGTH, whenEmpty: "absent" } as const;

const STORED: Stored = {
  kind: "parts",
  parts: {
    // A column called Title too often holds a job's.
    title: { ...PART, headers: ["Salutation", "Honorific", "Name prefix"] },
    first: { ...PART, isMain: true, aliases: ALIASES.first, headers: ["First name", "Given name", "Forename"] },
    middle: { ...PART, aliases: ALIASES.middle, headers: ["Middle name", "Middle names", "Middle initial"] },
    last: { ...PART, isMain: true, aliases: ALIASES.last, headers: ["Last name", "Family name", "Surname"] },
    suffix: { ...PART, headers: ["Name suffix"] },
  },
};

const joined = (parts: readonly (string | undefined)[], separator = " "): string =>
  parts.filter(Boolean).join(separator);

/**
 * A person's name in parts, in any script. It has at least one of `first`, `middle` and `last`.
 *
 * Case is kept, and one text is split into parts only with the option `split`.
 *
 * @example
 * PersonName.tryCreate({ first: " Mary   Jane ", last: "van der Berg" }).map(String); // ok("Mary Jane van der Berg")
 */
export class PersonName extends valueClass<PersonName, NameInput, PersonNameOptions, typeof Value, Parts>(Value, {
  name: "PersonName",
  field: "name",
  options: { required: "setting", split: "setting" },
  stored: () => STORED,
  headers: ["Name", "Full name"],
  reader: nameReader,
  load: loadName,
  create: (seal, parts): PersonName => new PersonName(seal, parts),
  schema: nameSchema,
}) {
  declare static readonly "~messages": typeof nameMessages;
  declare readonly "~brand": "PersonName";

  static override get name(): string {
    return "PersonName";
  }

  /** A parser with these options bound. With `split`, its input may be one text. */
  declare static readonly with: ((
    options: Parameters<NameParser<NameInput>["with"]>[0] & { readonly split: Order },
  ) => NameParser<NameInput | string>) &
    NameParser<NameInput>["with"];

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
  format({ order = "first-last" }: { readonly order?: Order } = {}): string {
    requireOneOf("order", order, ORDERS);
    if (order === "first-last") return this.displayName;
    return joined([this.last, joined([this.first, this.middle])], order === "sorting" ? ", " : " ");
  }

  /** The five parts in lower case, as a JSON list. */
  get key(): string {
    return JSON.stringify(PARTS.map((part) => caselessKey(this[part])));
  }

  /** The first letters of `first`, `middle` and `last`, as in `J••• D•••`. */
  override get masked(): string {
    return joined([this.first, this.middle, this.last].map((part) => part && maskAfterFirst(part)));
  }

  /** The same as `fullName`. */
  toString(): string {
    return this.fullName;
  }

  /** The parts that are present. */
  toJSON(): { [Name in Part]?: string } {
    const json: { [Name in Part]?: string } = {};
    for (const part of PARTS) {
      const text = this[part];
      if (text) json[part] = text;
    }
    return json;
  }
}
