import type { JsonSchema, SchemaRequest } from "../../../core/json-schema.js";
import type { ParseOptions } from "../../../core/parser.js";
import type { spreadsheetMessages } from "../../../core/spreadsheet-number.js";
import { MAX_VALUE_LENGTH } from "../../../core/text.js";
import { valueClass, type Settled } from "../../../core/value-class.js";
import { HIDDEN, Value, type Seal } from "../../../core/value.js";
import type { CountryCode } from "../country-code.js";
import { localName } from "../country-name.js";
import { findCountry } from "../find-country.js";
import { MAX_LENGTH } from "./code-text.js";
import { countriesWithCodes, formatOf } from "./format.js";
import type { postalCodeMessages } from "./messages.js";
import { loadPostalCode, postalCodeReader, type PostalCodeJson } from "./read.js";

/** Which country's codes `PostalCode` accepts. */
export interface PostalCodeOptions extends ParseOptions {
  /**
   * A country's code or name, or `"any"` for a basic check alone. It may come straight from a form: an unknown
   * country is an issue, not a throw. Without it, the input must be `{ country, value }`.
   */
  readonly country?: CountryCode | "any" | (string & {}) | null | undefined;
  /** Puts back the leading zeros that a spreadsheet dropped, so that `2134` is read as the ZIP Code `02134`. */
  readonly padZeros?: boolean | undefined;
}

/** The first two characters of a code name a wide area. The whole of it can be one house. */
const MAX_UNMASKED = 2;

type PostalCodeInput = string | number | { readonly country?: string | null; readonly value: string | number };

function schema(options: Settled<PostalCodeOptions>, side: SchemaRequest["side"]): JsonSchema {
  const country = findCountry(options.country, options.locale);
  const format = country && formatOf(country);
  const example = format?.example ?? "SW1A 1AA";
  const value = { type: "string", maxLength: side === "input" ? MAX_VALUE_LENGTH : MAX_LENGTH };
  const pair = {
    type: "object",
    properties: {
      country: { type: ["string", "null"], minLength: 2, maxLength: 2 },
      value: { ...value, examples: format && [example] },
    },
    required: side === "input" ? ["value"] : ["country", "value"],
    examples: [{ country: country ?? "GB", value: example }],
  };
  return side === "input" ? { anyOf: [pair.properties.value, pair] } : pair;
}

/**
 * A postal code and its country, spelled as the post office spells it, such as `SW1A 1AA`.
 *
 * Case, spaces, hyphens, dots and the country's own prefix are forgiven. The form is checked, with the letters and
 * ranges that a post office rules out, but not that the code exists.
 *
 * @example
 * PostalCode.tryCreate("sw1a1aa", { country: "GB" }).map(String); // ok("SW1A 1AA")
 */
export class PostalCode extends valueClass<
  PostalCode,
  PostalCodeInput,
  PostalCodeOptions,
  typeof Value,
  PostalCodeJson
>(Value, {
  name: "PostalCode",
  field: "postalCode",
  options: { country: "setting", padZeros: "permission" },
  reservedSettings: { country: ["any"] },
  stored: () => ({
    kind: "parts",
    parts: {
      country: { kind: "text", maxLength: 2, whenEmpty: "null" },
      value: { kind: "text", maxLength: MAX_LENGTH },
    },
  }),
  headers: ["Postal code", "Postcode", "ZIP", "ZIP code", "ZIP/Postal code"],
  reader: postalCodeReader,
  load: loadPostalCode,
  create: (seal, state): PostalCode => new PostalCode(seal, state),
  schema,
}) {
  declare static readonly "~messages": typeof postalCodeMessages & typeof spreadsheetMessages;
  declare readonly "~brand": "PostalCode";

  static override get name(): string {
    return "PostalCode";
  }

  /** The country, or `null` if the code was read with `country: "any"`. */
  declare readonly country: CountryCode | null;

  /** The code, as the post office spells it. */
  declare readonly value: string;

  private constructor(seal: Seal, { country, value }: PostalCodeJson) {
    super(seal);
    this.country = country;
    this.value = value;
  }

  /** @internal Makes the code of an address, which has already been read. */
  static sealed(seal: Seal, state: PostalCodeJson): PostalCode {
    return Object.freeze(new PostalCode(seal, state));
  }

  /** The countries that have postal codes, in alphabetical order. */
  static get countries(): readonly CountryCode[] {
    return countriesWithCodes();
  }

  /** Whether a country has postal codes, and so whether a form should ask for one. False for an unknown country. */
  static isUsedIn(country: PostalCodeOptions["country"]): boolean {
    const code = findCountry(country);
    return code !== undefined && formatOf(code) !== undefined;
  }

  /** The country's name, in English unless a locale is given. A code with no country has none. */
  countryName(locale: Intl.LocalesArgument = "en"): string | undefined {
    return this.country ? localName(this.country, locale) : undefined;
  }

  /** The start of the code alone, as in `SW•••`. */
  override get masked(): string {
    return this.value.slice(0, Math.min(MAX_UNMASKED, Math.floor(this.value.length / 2))) + HIDDEN;
  }

  /** The country and the code, as in `GB:SW1A 1AA`. With no country it starts with the colon. */
  get key(): string {
    return `${this.country ?? ""}:${this.value}`;
  }

  toString(): string {
    return this.value;
  }

  toJSON(): PostalCodeJson {
    return { country: this.country, value: this.value };
  }
}
