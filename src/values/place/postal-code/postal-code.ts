import type { JsonSchema, SchemaRequest } from "../../../core/json-schema.js";
import type { ParseOptions } from "../../../core/parser.js";
import { MAX_VALUE_LENGTH } from "../../../core/text.js";
import { valueClass } from "../../../core/value-class.js";
import { Value, type Seal } from "../../../core/value.js";
import type { CountryCode } from "../country-code.js";
import { findCountry, listCountries } from "./format.js";
import { nameOf, type postalCodeMessages } from "./messages.js";
import { loadPostalCode, MAX_LENGTH, postalCodeReader, type PostalCodeJson } from "./read.js";

/** Which country's codes `PostalCode` accepts. */
export interface PostalCodeOptions extends ParseOptions {
  /**
   * A country's code in any case, or `"any"` for a basic check alone. It may come straight from a form: an unknown
   * country is an issue, not a throw. Without it, the input must be `{ country, value }`.
   */
  readonly country?: CountryCode | "any" | (string & {}) | null | undefined;
}

type PostalCodeInput = string | number | { readonly country?: string | null; readonly value: string | number };

function schema(options: PostalCodeOptions, side: SchemaRequest["side"]): JsonSchema {
  const { code = "GB", format } = findCountry(options.country) ?? {};
  const example = format?.example ?? "SW1A 1AA";
  const value = { type: "string", maxLength: side === "input" ? MAX_VALUE_LENGTH : MAX_LENGTH };
  const pair = {
    type: "object",
    properties: {
      country: { type: ["string", "null"], minLength: 2, maxLength: 2 },
      value: { ...value, examples: format && [example] },
    },
    required: side === "input" ? ["value"] : ["country", "value"],
    examples: [{ country: code, value: example }],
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
  options: { country: "setting" },
  stored: () => ({
    kind: "parts",
    parts: {
      country: { kind: "text", maxLength: 2, whenEmpty: "null" },
      value: { kind: "text", maxLength: MAX_LENGTH },
    },
  }),
  headers: ["Postal code", "Postcode", "ZIP", "ZIP code"],
  reader: ({ country }) => postalCodeReader(country),
  load: loadPostalCode,
  create: (seal, state): PostalCode => new PostalCode(seal, state),
  schema,
}) {
  static override readonly name = "PostalCode";
  declare static readonly "~messages": typeof postalCodeMessages;
  declare readonly "~brand": "PostalCode";

  /** The country, or `null` if the code was read with `country: "any"`. */
  declare readonly country: CountryCode | null;

  /** The code, as the post office spells it. */
  declare readonly value: string;

  private constructor(seal: Seal, { country, value }: PostalCodeJson) {
    super(seal);
    this.country = country;
    this.value = value;
  }

  /** The countries that have postal codes, in alphabetical order. */
  static get countries(): readonly CountryCode[] {
    return listCountries();
  }

  /** Whether a country has postal codes, and so whether a form should ask for one. False for an unknown country. */
  static isUsedIn(country: PostalCodeOptions["country"]): boolean {
    return !!findCountry(country)?.format;
  }

  /** The country's name, in English unless a locale is given. A code with no country has none. */
  countryName(locale: Intl.LocalesArgument = "en"): string | undefined {
    return this.country ? nameOf(this.country, locale) : undefined;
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
