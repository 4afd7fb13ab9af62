import { PersonName, sibling, type InferInput } from "domain-primitives";
import { expectTypeOf, test } from "vitest";

test("only a parser with split expects one text", () => {
  const Split = PersonName.with({ split: "sorting", required: ["last"] });
  const InParts = PersonName.with({ required: sibling("parts") });

  expectTypeOf<InferInput<typeof Split>>().toEqualTypeOf<InferInput<typeof PersonName> | string>();
  expectTypeOf<InferInput<typeof InParts>>().toEqualTypeOf<InferInput<typeof PersonName>>();
  expectTypeOf<string>().not.toExtend<InferInput<typeof PersonName>>();
  expectTypeOf(Split.createOrThrow("")).toEqualTypeOf<PersonName>();
  expectTypeOf(InParts.createOrThrow("")).toEqualTypeOf<PersonName>();
});

test("an unknown order does not compile", () => {
  // @ts-expect-error Not an order.
  PersonName.with({ split: "last" });
});
