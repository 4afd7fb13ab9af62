import type { Draft } from "immer";
import { ref } from "vue";
import * as library from "domain-primitives";
import type {
  AsyncParser,
  CountryCode,
  Infer,
  InferInput,
  InferJson,
  Parser,
  Redacted,
  Result,
  ValidationReport,
} from "domain-primitives";
import { checkAsync, field, greaterThan, integer, notEqual, stopAtFirst, unique } from "domain-primitives/rules";
import { expectTypeOf, test } from "vitest";

const { applyPatch, applyPatchAsync, array, convert, lazy, nullable, number, object, oneOf, optional, pick } = library;
const { record, redact, refine, refineAsync, text, toPlain, valueType, variant, withDefault, withLocale } = library;
const { DateRange, EmailAddress, Money } = library;
type EmailAddress = library.EmailAddress;
type Money = library.Money;

const Slow = refineAsync(
  text(),
  checkAsync(async (_: string, context: { db: 1 }) => context.db === 1),
);

test("variant is a discriminated union, and waits if a case does", () => {
  const _Payment = variant("by", { card: object({ last4: text() }), cash: object({ tip: optional(number()) }) });

  expectTypeOf<Infer<typeof _Payment>>().toEqualTypeOf<
    { readonly by: "card"; readonly last4: string } | { readonly by: "cash"; readonly tip?: number | undefined }
  >();
  expectTypeOf<InferInput<typeof _Payment>["by"]>().toEqualTypeOf<"card" | "cash">();
  expectTypeOf(variant("by", { a: object({ a: Slow }), b: object({}) })).not.toHaveProperty("tryCreate");
  refine(_Payment, field("tip", integer()));
  // @ts-expect-error A case is an entity.
  variant("by", { a: text() });
});

test("record has the keys of its parser", () => {
  expectTypeOf(record(text(), optional(number())).createOrThrow({})).toEqualTypeOf<{
    readonly [key: string]: number;
  }>();
  expectTypeOf(record(oneOf(["a", "b"]), Money).createOrThrow({})).toEqualTypeOf<{
    readonly a?: Money;
    readonly b?: Money;
  }>();
  expectTypeOf<
    keyof Infer<ReturnType<typeof record<typeof library.CountryCode, typeof Money>>>
  >().toEqualTypeOf<CountryCode>();
  // @ts-expect-error Keys are text.
  record(number(), text());
});

test("lazy needs only the entity's type", () => {
  interface Employee {
    readonly email: EmailAddress;
    readonly reports: readonly Employee[];
  }
  const Employee: Parser<Employee> = object({ email: EmailAddress, reports: array(lazy(() => Employee)) });

  expectTypeOf(Employee.createOrThrow({}).reports[0]).toEqualTypeOf<Employee | undefined>();
  expectTypeOf(lazy(() => Slow)).toEqualTypeOf<AsyncParser<string, string, { db: 1 }>>();
});

test("nullable and withDefault keep their keys in the output alone", () => {
  const _Entity = object({
    a: nullable(text()),
    b: withDefault(number(), 1),
    c: withDefault(oneOf(["x", "y"]), () => "x"),
  });

  expectTypeOf<Infer<typeof _Entity>>().toEqualTypeOf<{
    readonly a: string | null;
    readonly b: number;
    readonly c: "x" | "y";
  }>();
  expectTypeOf<object>().toExtend<InferInput<typeof _Entity>>();
  withDefault(EmailAddress, "jo@example.com");
  withDefault(array(text()), []);
  // @ts-expect-error No such choice.
  withDefault(oneOf(["x", "y"]), "z");
});

test("convert takes the input of one side and gives the output of the other", () => {
  expectTypeOf(convert(text(), (it) => it.length, number())).toEqualTypeOf<Parser<number, string>>();
  // @ts-expect-error A list is no number.
  convert(text(), (list) => list.split(","), number());
});

test("applyPatch gives the entity, and its asynchronous twin demands the context", () => {
  const [Note, Checked] = [object({ note: text() }), object({ note: Slow })];

  expectTypeOf(applyPatch(Note, { note: "a" }, null)).toEqualTypeOf<
    Result<{ readonly note: string }, ValidationReport>
  >();
  void applyPatchAsync(Checked, { note: "a" }, null, { context: { db: 1 } });
  // @ts-expect-error It has a check that must be awaited.
  applyPatch(Checked, { note: "a" }, null);
  // @ts-expect-error No context.
  void applyPatchAsync(Checked, { note: "a" }, null);
  // @ts-expect-error Not the entity.
  applyPatch(Note, { note: 1 }, null);
});

test("withLocale keeps an entity's shape", () => {
  expectTypeOf(pick(withLocale(object({ a: text(), b: text() }), "de"), ["a"]).createOrThrow({})).toEqualTypeOf<{
    readonly a: string;
  }>();
});

test("toPlain and InferJson give the stored form, and redact plain data", () => {
  const Order = object({
    id: valueType("Id", EmailAddress),
    lines: array(object({ price: Money })),
    note: optional(text()),
  });
  const order = Order.createOrThrow({});

  expectTypeOf(toPlain(order)).toEqualTypeOf<InferJson<typeof Order>>();
  expectTypeOf(toPlain(order).id).toEqualTypeOf<string>();
  expectTypeOf(toPlain(order).note).toEqualTypeOf<string | undefined>();
  expectTypeOf(toPlain(order).lines[0]?.price.amount).toEqualTypeOf<string | undefined>();
  expectTypeOf(redact(Order, order)).toEqualTypeOf<Redacted>();
});

test("rules know what they can judge", () => {
  const Lines = array(object({ sku: text() }));

  refine(
    Lines,
    unique(),
    unique("sku"),
    unique((line) => line.sku.length),
  );
  [greaterThan(0)].push(integer());
  refine(object({ total: optional(Money) }), field("total", stopAtFirst(greaterThan(0), notEqual(1))));
  refine(Money, greaterThan(0), greaterThan(Money.createOrThrow("1 EUR")));
  // @ts-expect-error No such field.
  refine(Lines, unique("id"));
  // @ts-expect-error Text is no list.
  text(unique());
  // @ts-expect-error Money is no date.
  refine(Money, greaterThan("2031-05-15"));
  // @ts-expect-error No number.
  text(integer());
});

type Library = typeof library;
type BuiltIn = {
  [Name in keyof Library]: Library[Name] extends { is: unknown } ? Infer<Library[Name] & Parser<unknown>> : never;
}[keyof Library];

test("a value keeps its type through Vue's ref and Immer's Draft, and a spread of one is none", () => {
  const TaxId = valueType("TaxId", text());
  const Entity = object({ id: TaxId, term: DateRange, emails: array(EmailAddress) });
  const entity = Entity.createOrThrow({});
  const values = {} as {
    [Value in BuiltIn as Value extends { "~brand": infer Name extends string } ? Name : never]: Value;
  };

  expectTypeOf<keyof typeof values>().toExtend<keyof Library>();
  expectTypeOf(values.Money).toEqualTypeOf<Money>();
  ref(values).value satisfies typeof values;
  ({}) as Draft<typeof values> satisfies typeof values;
  ref(entity).value satisfies typeof entity;
  ({}) as Draft<typeof entity> satisfies typeof entity;
  expectTypeOf({ ...entity.id }).not.toExtend<Infer<typeof TaxId>>();
  expectTypeOf({ ...values.EmailAddress }).not.toExtend<EmailAddress>();
});
