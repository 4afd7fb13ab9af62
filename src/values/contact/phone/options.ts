import type { ParseOptions } from "../../../core/parser.js";
import type { CountryCode } from "../../place/country-code.js";

/** How `PhoneNumber` reads a national number, and what it accepts. */
export interface PhoneNumberOptions extends ParseOptions {
  /** The country of a number typed with no `+`, by its code or name. It restricts nothing. An unknown one is an issue. */
  readonly defaultCountry?: CountryCode | (string & {}) | null | undefined;
  /** Accept only the numbers of these countries. A territory counts by itself: Puerto Rico is `PR`, not `US`. */
  readonly allowedCountries?: readonly CountryCode[] | undefined;
  /** Accept only ranges known to be assigned. This refuses a range opened since libphonenumber-js was installed. */
  readonly strict?: boolean | undefined;
  /** Refuse a national number without the prefix that its country writes, mostly 0. It may lack its area code too. */
  readonly requireTrunkPrefix?: boolean | undefined;
}
