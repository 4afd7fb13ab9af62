import { PhoneNumber } from "domain-primitives";
import fc from "fast-check";
import { getCountryCallingCode, parsePhoneNumberFromString as parse } from "libphonenumber-js/max";
import metadata from "libphonenumber-js/max/metadata";
import { expect, test } from "vitest";
import { holds } from "../../../support/property.js";
import { regions, samplesOf } from "./samples.js";

/** By calling code, the assigned ranges whose first digits the library drops as a prefix. */
const PREFIX_LOOK_ALIKES = { 375: "810", 81: "003768" };

function hasGeneralPattern({ countryCallingCode: code, nationalNumber }) {
  const plans = metadata.country_calling_codes[code]?.map((country) => metadata.countries[country]);
  return (plans ?? [metadata.nonGeographic[code]]).some((plan) => new RegExp(`^(?:${plan[2]})$`).test(nationalNumber));
}

/** The library's verdict under our options, on a number that it has parsed. */
function passes(number, { strict, allowedCountries }) {
  const isIn = (country) =>
    getCountryCallingCode(country) === number.countryCallingCode && [undefined, country].includes(number.country);
  const isSharedWith = (country) =>
    getCountryCallingCode(country) === number.countryCallingCode &&
    Object.assign(parse(number.number), { country }).isValid();
  if (allowedCountries && !allowedCountries.some((country) => isIn(country) || isSharedWith(country))) return false;
  return strict ? number.isValid() : number.isPossible() && hasGeneralPattern(number);
}

/** The library's value, `null` for a refusal, or `undefined` where we depart from it (see the other tests). */
function expectedOf({ input, options }) {
  const typed = parse(input, options.defaultCountry);
  if (!typed) return null;
  const digits = input.replace(/\D/g, "");
  const stored = parse(typed.number);
  const addsAreaCode = !digits.endsWith(typed.nationalNumber) && typed.countryCallingCode !== "54";
  const lookAlike = PREFIX_LOOK_ALIKES[typed.countryCallingCode];
  if (addsAreaCode || (lookAlike && digits.includes(lookAlike))) return undefined;
  const mayLackPlus = digits === typed.nationalNumber && digits.startsWith(typed.countryCallingCode);
  if (mayLackPlus && parse(`+${digits}`)?.isValid()) return undefined;
  if (stored?.number !== typed.number || (typed.carrierCode && !stored.isValid())) return null;
  const keepsTrunk8 =
    digits === typed.nationalNumber && digits[0] === "8" && metadata.countries[options.defaultCountry]?.[5] === "8";
  if (keepsTrunk8 && !input.startsWith("+") && (!stored.isValid() || input.startsWith("8("))) return null;
  return passes(stored, options) ? typed.number : null;
}

test.each(regions)("agrees with libphonenumber-js in %s, and reads back what it stores", (region) => {
  holds(
    fc.property(samplesOf(region), (sample) => {
      const phone = PhoneNumber.tryCreate(sample.input, sample.options).unwrapOr(undefined);
      const expected = expectedOf(sample);

      if (expected !== undefined) expect(phone?.value ?? null).toBe(expected);
      if (!phone) return;
      expect(PhoneNumber.tryCreate(phone.value, sample.options).unwrapOr(undefined)?.value).toBe(phone.value);
      expect(PhoneNumber.fromJSON(phone.value).unwrapOr(undefined)?.value).toBe(phone.value);
    }),
    50,
  );
});
