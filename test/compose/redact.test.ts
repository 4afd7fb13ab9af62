import * as library from "domain-primitives";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { throughJson } from "../support/results.js";

const { array, boolean, convert, lazy, mapOutput, nullable, number, object, oneOf, optional, record } = library;
const { redact, text, toPlain, valueType, variant, CardNumber, CountryCode, EmailAddress, Instant, Money, Uuid } =
  library;

const ID = "123e4567-e89b-42d3-a456-426614174000";
const Pin = valueType("Pin", number(), {
  get masked() {
    return "a PIN";
  },
});

describe("redact", () => {
  test.each([
    { what: "a number", parser: number(), input: "3", shown: 3 },
    { what: "a boolean", parser: boolean(), input: "no", shown: false },
    { what: "a choice", parser: oneOf(["a"]), input: "a", shown: "a" },
    { what: "a country", parser: CountryCode, input: "uk", shown: "GB" },
    { what: "money", parser: Money, input: "5 EUR", shown: { amount: "5.00", currency: "EUR" } },
    { what: "an instant", parser: Instant, input: "2031-05-15T08:00Z", shown: "2031-05-15T08:00:00.000Z" },
    { what: "a typed id", parser: valueType("OrderId", Uuid), input: ID, shown: ID },
    { what: "an email address", parser: EmailAddress, input: "jo@example.com", shown: "j•••@example.com" },
    { what: "text", parser: text(), input: "secret", shown: "•••" },
    { what: "one's own text", parser: valueType("TaxId", text()), input: "secret", shown: "•••" },
    { what: "one's own mask", parser: Pin, input: 1234, shown: "a PIN" },
    { what: "another library's field", parser: z.number(), input: 5, shown: "•••" },
    { what: "text made from a number", parser: mapOutput(number(), (it) => `user ${it}`), input: 5, shown: "•••" },
    { what: "a converted field", parser: convert(text(), (it) => it.length, number()), input: "abc", shown: 3 },
    { what: "null", parser: nullable(text()), input: "", shown: null },
    { what: "a list", parser: array(lazy(() => text())), input: ["a", "b"], shown: ["•••", "•••"] },
    { what: "chosen keys", parser: record(CountryCode, number()), input: { de: 1 }, shown: { DE: 1 } },
    { what: "free keys", parser: record(text(), number()), input: { jo: 1, al: 2 }, shown: { "•••1": 1, "•••2": 2 } },
    {
      what: "a variant",
      parser: variant("by", { cash: object({ note: text() }) }),
      input: { by: "cash", note: "a" },
      shown: { by: "cash", note: "•••" },
    },
  ])("shows $what as $shown", ({ parser, input, shown }) => {
    const Entity = object({ it: parser, absent: optional(text()) });

    expect(redact(Entity, Entity.createOrThrow({ it: input }))).toStrictEqual({ it: shown });
  });

  test("hides what is not of the parser's shape", () => {
    const Entity = object({ count: number(), email: EmailAddress, kind: oneOf(["a"]) });

    expect(redact(Entity, { count: "jo", email: "jo", kind: "jo", password: "jo" })).toEqual({
      count: "•••",
      email: "•••",
      kind: "•••",
    });
  });

  test("shows no card's digits", () => {
    const Payment = object({ card: CardNumber });

    expect(JSON.stringify(redact(Payment, Payment.createOrThrow({ card: "4111111111111111" })))).not.toMatch(
      /1{5}|411/,
    );
  });
});

describe("toPlain", () => {
  const Order = object({
    id: valueType("OrderId", Uuid),
    lines: array(object({ price: Money, note: optional(text()) })),
    at: z.date(),
  });
  const order = Order.createOrThrow({ id: ID, lines: [{ price: "5 EUR" }], at: new Date(0) });

  test("carries an entity through structuredClone", () => {
    expect(toPlain(order)).toStrictEqual({ ...throughJson(order), at: new Date(0) });
    expect(Order.fromJSON(structuredClone(toPlain(order))).value).toStrictEqual(order);
  });

  test.each([CardNumber, array(CardNumber), valueType("Card", CardNumber)])(
    "throws on a card at any depth: %#",
    (parser) => {
      const card = parser.tryCreate("4111111111111111").unwrapOr() ?? parser.createOrThrow(["4111111111111111"]);

      expect(() => toPlain({ card })).toThrow(/token/);
    },
  );
});

test("neverthrow's own helpers are exported", async () => {
  expect(library).toMatchObject(
    (({ ok, err, Result, ResultAsync }) => ({ ok, err, Result, ResultAsync }))(await import("neverthrow")),
  );
});
