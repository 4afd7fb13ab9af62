import { countrySpecs } from "ibantools";

/** How one country's IBANs are made. */
export interface IbanFormat {
  readonly length: number;
  /** The form of the national account number (BBAN), which follows the first four characters. */
  readonly account: RegExp;
  /** The check that the account number carries itself, in the countries where all banks share one. */
  readonly checkAccount: ((account: string) => boolean) | undefined;
}

/** Where ibantools has letters and digits in other places than SWIFT's IBAN registry does. */
const CORRECTIONS: Readonly<Record<string, RegExp>> = {
  BY: /^[A-Z\d]{4}\d{4}[A-Z\d]{16}$/,
  DO: /^[A-Z\d]{4}\d{20}$/,
  GE: /^[A-Z]{2}\d{16}$/,
  IE: /^[A-Z]{4}\d{14}$/,
  PK: /^[A-Z]{4}[A-Z\d]{16}$/,
  PS: /^[A-Z]{4}[A-Z\d]{21}$/,
  TR: /^\d{6}[A-Z\d]{16}$/,
  VG: /^[A-Z]{4}\d{16}$/,
};

// The table of ibantools is used without its functions, which compile their patterns anew at every call.
const compiled = /* @__PURE__ */ new Map<string, IbanFormat>();

function compile(country: string): IbanFormat | undefined {
  const { chars, bban_regexp: pattern, bban_validation_func: checkAccount } = countrySpecs[country] ?? {};
  if (chars === undefined || pattern === undefined) return undefined;
  const format = { length: chars, account: CORRECTIONS[country] ?? new RegExp(pattern), checkAccount };
  compiled.set(country, format);
  return format;
}

/** The format of the country with these two letters, if it has IBANs. */
export function findIbanFormat(country: string): IbanFormat | undefined {
  return compiled.get(country) ?? compile(country);
}
