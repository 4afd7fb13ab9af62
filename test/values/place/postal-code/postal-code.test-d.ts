import { CountryCode, PostalCode, type Infer } from "domain-primitives";
import { expectTypeOf, test } from "vitest";

test("CountryCode is the union that its parser gives", () => {
  expectTypeOf<Infer<typeof CountryCode>>().toEqualTypeOf<CountryCode>();
  expectTypeOf<"AC" | "BW" | "BY" | "XK" | "ZW">().toExtend<CountryCode>();
  expectTypeOf<"UK">().not.toExtend<CountryCode>();
  expectTypeOf<string>().not.toExtend<CountryCode>();
});

test("a PostalCode is nominal, and its country may be null", () => {
  const code = PostalCode.createOrThrow("10115", { country: "DE" });

  expectTypeOf(code).toEqualTypeOf<PostalCode>();
  expectTypeOf(code.country).toEqualTypeOf<CountryCode | null>();
  expectTypeOf({ ...code }).not.toExtend<PostalCode>();
});

test("the country may come from a form, but the option must be spelled right", () => {
  PostalCode.with({ country: new URLSearchParams().get("country") });
  // @ts-expect-error The option is `country`.
  PostalCode.with({ countryCode: "DE" });
});
