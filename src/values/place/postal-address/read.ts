import { isBlank } from "../../../core/blank.js";
import { isFields, type Fields } from "../../../core/kind.js";
import { isRefusal, needsOption, refuseParts, refuser, type Outcome } from "../../../core/refusal.js";
import { refuseKind, refuseShared } from "../../../core/shared-issues.js";
import { readText } from "../../../core/text.js";
import type { Reading } from "../../../core/value-class.js";
import { readNamePart } from "../../contact/name-part.js";
import { loadCountryCode, readCountryCode, type CountryCode } from "../country-code.js";
import { englishName } from "../country-name.js";
import { readAnyCode } from "../postal-code/code-text.js";
import { postalCodeReader } from "../postal-code/read.js";
import { sentKey } from "../../sent-key.js";
import { conventionOf } from "./convention.js";
import { ALIASES, HOUSE_NUMBER_KEYS, PARTS, type AddressPart, type PostalAddressJson, type TextPart } from "./parts.js";
import { spellRegion } from "./regions.js";

/** The English messages of `PostalAddress`. */
export const addressMessages = {
  "address.unknown_region": ({ country }: { country: CountryCode }): string =>
    `Enter the name or code of a state, province or territory of this country: ${englishName(country)}`,
  "address.wrong_country": ({ country }: { country: CountryCode }): string =>
    `Enter an address in this country: ${englishName(country)}`,
};

const refuse = /* @__PURE__ */ refuser(addressMessages);

/** The options that a reader follows. */
interface Settings {
  readonly country?: unknown;
  readonly padZeros?: boolean | undefined;
  readonly locale?: string | undefined;
}

/** What one part was read as. */
type PartOutcome = Outcome<string | undefined>;

/** Makes an address of the parts that are present, or refuses it for all those that were refused. */
function assemble(
  read: (part: AddressPart) => PartOutcome,
  keyOf: (part: AddressPart) => string = (part) => part,
): Outcome<PostalAddressJson> {
  const parts = {
    line1: read("line1"),
    line2: read("line2"),
    district: read("district"),
    city: read("city"),
    region: read("region"),
    postalCode: read("postalCode"),
    country: read("country"),
  };
  if (!Object.values(parts).some(isRefusal)) return parts as PostalAddressJson;
  return refuseParts(Object.fromEntries(PARTS.map((part) => [keyOf(part), parts[part]])));
}

/** A flat, a district or a French department may be a bare number, but a city has a name. */
function tidy(part: TextPart, input: unknown, isRequired: boolean): PartOutcome {
  return readNamePart(input, { isRequired, allowsNumber: part !== "city" });
}

function readCountry(given: unknown, option: Outcome<CountryCode> | undefined, locale?: string): Outcome<CountryCode> {
  if (isBlank(given)) return option ?? needsOption(refuseShared("required"));
  const named = readCountryCode(given, locale);
  if (option === undefined || isRefusal(named) || named === option) return named;
  return isRefusal(option) ? option : refuse("address.wrong_country", { country: option });
}

/** Beside a house number, `street` is not the whole first line, and to read it as that would lose the house. */
function keyOfPart(input: Fields, part: AddressPart): string {
  const key = sentKey(input, part, ALIASES[part]);
  return key === "street" && HOUSE_NUMBER_KEYS.some((other) => !isBlank(input[other])) ? part : key;
}

/** Makes a reader of an address's parts. */
export function addressReader(settings: Settings): (input: unknown, reading: Reading) => Outcome<PostalAddressJson> {
  const { locale, padZeros } = settings;
  const option = isBlank(settings.country) ? undefined : readCountryCode(settings.country, locale);

  return (input, reading) => {
    if (!isFields(input)) return refuseKind(input, "object");
    const keyOf = (part: AddressPart): string => keyOfPart(input, part);
    const countryOutcome = readCountry(input[keyOf("country")], option, locale);
    // While the country is in doubt, nothing that depends on it is judged.
    const country = isRefusal(countryOutcome) ? undefined : countryOutcome;
    const { required } = conventionOf(country);

    const readPart = (part: AddressPart): PartOutcome => {
      if (part === "country") return countryOutcome;
      const given = input[keyOf(part)];
      if (isBlank(given)) return required.includes(part) ? refuseShared("required") : undefined;
      if (part === "postalCode") {
        const code = country && postalCodeReader({ country, padZeros, locale })(given, reading);
        return isRefusal(code) ? code : code?.value;
      }
      const text = tidy(part, given, true);
      if (part !== "region" || !country || typeof text !== "string") return text;
      return spellRegion(text, country) ?? refuse("address.unknown_region", { country });
    };
    return assemble(readPart, keyOf);
  };
}

function loadPostalCodeText(json: unknown): PartOutcome {
  if (isBlank(json)) return undefined;
  const text = readText(json);
  return typeof text === "string" ? readAnyCode(text) : text;
}

/** Reads the stored form by no country's rules, so that no change to those can lock an address out. */
export function loadAddress(json: unknown): Outcome<PostalAddressJson> {
  if (!isFields(json)) return refuseKind(json, "object");
  return assemble((part) => {
    if (part === "country") return loadCountryCode(json.country);
    return part === "postalCode" ? loadPostalCodeText(json.postalCode) : tidy(part, json[part], part === "line1");
  });
}
