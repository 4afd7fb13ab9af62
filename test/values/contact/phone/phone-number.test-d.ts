import { PhoneNumber, sibling, type CountryCode } from "domain-primitives";
import { expectTypeOf, test } from "vitest";

test("defaultCountry takes any text from a form, or a sibling", () => {
  expectTypeOf(PhoneNumber.createOrThrow("", { defaultCountry: String("gb") })).toEqualTypeOf<PhoneNumber>();
  expectTypeOf(PhoneNumber.with({ defaultCountry: sibling("country") }).createOrThrow("")).toEqualTypeOf<PhoneNumber>();
});

test("mistakes do not compile", () => {
  // @ts-expect-error A misspelt option.
  PhoneNumber.with({ defaultContry: "US" });
  // @ts-expect-error Not a country code.
  PhoneNumber.with({ allowedCountries: ["USA"] });
  // @ts-expect-error Not a style.
  PhoneNumber.createOrThrow("").format("E.164");
});

test("a value is nominal, and its country is a CountryCode", () => {
  const phone = PhoneNumber.createOrThrow("");

  expectTypeOf({ ...phone }).not.toExtend<PhoneNumber>();
  expectTypeOf(phone.country).toEqualTypeOf<CountryCode | undefined>();
});
