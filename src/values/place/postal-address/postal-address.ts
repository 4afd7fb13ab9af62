import type { Part, Stored } from "../../../core/facts.js";
import type { JsonSchema, SchemaRequest } from "../../../core/json-schema.js";
import { requireLocale, type LocaleInput } from "../../../core/locale.js";
import type { ParseOptions } from "../../../core/parser.js";
import type { spreadsheetMessages } from "../../../core/spreadsheet-number.js";
import { valueClass, type Settled } from "../../../core/value-class.js";
import { HIDDEN, Value, type Seal } from "../../../core/value.js";
import { caselessKey, MAX_PART_LENGTH, type namePartMessages } from "../../contact/name-part.js";
import { listCountries } from "../countries.js";
import type { CountryCode, countryMessages } from "../country-code.js";
import { englishName, localName } from "../country-name.js";
import { findCountry } from "../find-country.js";
import { MAX_LENGTH as MAX_CODE_LENGTH } from "../postal-code/code-text.js";
import type { postalCodeMessages } from "../postal-code/messages.js";
import { PostalCode } from "../postal-code/postal-code.js";
import { conventionOf } from "./convention.js";
import { fieldsOf, type AddressField } from "./fields.js";
import { labelLines } from "./label.js";
import { ALIASES, PARTS, type AddressPart, type PostalAddressJson } from "./parts.js";
import { addressReader, loadAddress, type addressMessages } from "./read.js";

/** Which addresses `PostalAddress` accepts. */
export interface PostalAddressOptions extends ParseOptions {
  /** The country, by its code or name, of an address that names none. An address in any other is refused. */
  readonly country?: CountryCode | (string & {}) | null | undefined;
  /** Puts back the leading zeros that a spreadsheet dropped from the postal code. */
  readonly padZeros?: boolean | undefined;
}

/** How `format` writes a label. */
interface FormatOptions {
  /** Adds the country's name as the last line, for mail from abroad. */
  readonly withCountry?: boolean | undefined;
  /** The language of the country's name. By default, English. */
  readonly locale?: LocaleInput | undefined;
}

type AddressInput = {
  readonly [Name in AddressPart]?: string | (Name extends "postalCode" ? number : never) | null | undefined;
};

const HEADERS: Readonly<Partial<Record<AddressPart, readonly string[]>>> = {
  line1: ["Address", "Street address 1"],
  line2: ["Street address 2"],
  city: ["Town/City", "City/Town", "Post town"],
  region: ["State/Province", "Province/State", "State/Region", "State code"],
  postalCode: ["ZIP/Postal code", "Eircode", "PIN code"],
  country: ["Country name", "Country/Region"],
};

function maxLengthOf(part: AddressPart): number {
  if (part === "country") return "US".length;
  return part === "postalCode" ? MAX_CODE_LENGTH : MAX_PART_LENGTH;
}

/** The parts that every address has. */
const EVER_PRESENT: readonly AddressPart[] = ["line1", "country"];

/** The parts that input must have, as far as the options tell. */
function requiredParts({ country, locale }: Settled<PostalAddressOptions>): readonly AddressPart[] {
  const code = findCountry(country, locale);
  return code ? conventionOf(code).required : EVER_PRESENT;
}

function stored(options: Settled<PostalAddressOptions>): Stored {
  const required = requiredParts(options);
  const describe = (part: AddressPart): Part => ({
    kind: "text",
    maxLength: maxLengthOf(part),
    ...(!EVER_PRESENT.includes(part) && { whenEmpty: "absent" }),
    aliases: ALIASES[part],
    headers: HEADERS[part] ?? [],
    isMain: required.includes(part),
  });
  return { kind: "parts", parts: Object.fromEntries(PARTS.map((part) => [part, describe(part)])) };
}

const EXAMPLE: PostalAddressJson = {
  line1: "1 Main St",
  city: "Springfield",
  region: "IL",
  postalCode: "62701",
  country: "US",
};

function schema(options: Settled<PostalAddressOptions>, side: SchemaRequest["side"]): JsonSchema {
  // Stored addresses load under any options, so only the input is sure to have what its country requires.
  const required = side === "input" ? requiredParts(options) : EVER_PRESENT;
  const describe = (part: AddressPart): JsonSchema => {
    if (side === "output") return { type: "string", minLength: 1, maxLength: maxLengthOf(part) };
    return { type: required.includes(part) ? "string" : ["string", "null"], maxLength: MAX_PART_LENGTH };
  };
  const country = findCountry(options.country, options.locale) ?? EXAMPLE.country;
  return {
    type: "object",
    properties: Object.fromEntries(PARTS.map((part) => [part, describe(part)])),
    // An option that comes from a sibling is not seen here, and may supply the country.
    required: required.filter((part) => side === "output" || part !== "country"),
    ...(country === EXAMPLE.country && { examples: [EXAMPLE] }),
  };
}

/**
 * A postal address in any country, which decides the parts that are required.
 *
 * The postal code is checked by the country's format, and in the United States, Canada, Australia and Brazil the region
 * is stored as its code. Nothing checks that the address exists, or that its parts belong together.
 *
 * @example
 * PostalAddress.tryCreate({ line1: "Hauptstr. 1", city: "Dresden", postalCode: "01067", country: "Germany" })
 *   .map((address) => address.format()); // ok(["Hauptstr. 1", "01067 Dresden"])
 */
export class PostalAddress extends valueClass<
  PostalAddress,
  AddressInput,
  PostalAddressOptions,
  typeof Value,
  PostalAddressJson
>(Value, {
  name: "PostalAddress",
  field: "address",
  options: { country: "setting", padZeros: "permission" },
  stored,
  reader: addressReader,
  load: loadAddress,
  create: (seal, parts): PostalAddress => new PostalAddress(seal, parts),
  schema,
}) {
  static override get name(): string {
    return "PostalAddress";
  }
  declare static readonly "~messages": typeof addressMessages &
    typeof countryMessages &
    typeof namePartMessages &
    typeof postalCodeMessages &
    typeof spreadsheetMessages;
  declare readonly "~brand": "PostalAddress";

  /** The street and the house, or a post office box. */
  declare readonly line1: string;
  /** A flat, a floor or a building. */
  declare readonly line2: string | undefined;
  /** A part of the city, such as a neighbourhood or a suburb. */
  declare readonly district: string | undefined;
  /** The city, town or village. */
  declare readonly city: string | undefined;
  /** The state, province or county: a code in the United States, Canada, Australia and Brazil, and else free text. */
  declare readonly region: string | undefined;
  /** The postal code, which has the country of the address. */
  declare readonly postalCode: PostalCode | undefined;
  /** The country's two-letter code. */
  declare readonly country: CountryCode;

  private constructor(seal: Seal, { line1, line2, district, city, region, postalCode, country }: PostalAddressJson) {
    super(seal);
    this.line1 = line1;
    this.line2 = line2;
    this.district = district;
    this.city = city;
    this.region = region;
    this.postalCode = postalCode === undefined ? undefined : PostalCode.sealed(seal, { country, value: postalCode });
    this.country = country;
  }

  /** Every country, in the order of its code, for a form to offer. */
  static get countries(): readonly CountryCode[] {
    return listCountries();
  }

  /**
   * The fields that a form should show for a country, in that country's order. While no known country is chosen, it
   * gives those that most countries use.
   */
  static fieldsFor(country: PostalAddressOptions["country"]): AddressField[] {
    return fieldsOf(findCountry(country));
  }

  /** The lines of a label, as the address's country writes it. A region or postal code that it does not use is left out. */
  format({ withCountry, locale }: FormatOptions = {}): string[] {
    const tag = locale === undefined ? undefined : requireLocale(locale);
    const lines = labelLines(this.toJSON());
    return withCountry ? [...lines, tag ? localName(this.country, tag) : englishName(this.country)] : lines;
  }

  /** The country alone, as in `•••, US`. */
  override get masked(): string {
    return `${HIDDEN}, ${this.country}`;
  }

  /** The seven parts in lower case, as a JSON list. */
  get key(): string {
    const json = this.toJSON();
    return JSON.stringify(PARTS.map((part) => caselessKey(json[part])));
  }

  /** The label with its country, on one line. */
  toString(): string {
    return this.format({ withCountry: true }).join(", ");
  }

  /** The parts that are present, with the postal code as text. */
  toJSON(): PostalAddressJson {
    const { line1, line2, district, city, region, postalCode, country } = this;
    return {
      line1,
      ...(line2 && { line2 }),
      ...(district && { district }),
      ...(city && { city }),
      ...(region && { region }),
      ...(postalCode && { postalCode: postalCode.value }),
      country,
    };
  }
}
