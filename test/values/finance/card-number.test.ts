import { format, inspect, isDeepStrictEqual } from "node:util";
import { array, CardNumber, object, optional, redact, text, toPlain, valueType } from "domain-primitives";
import { creditCard } from "domain-primitives/rules";
import fc from "fast-check";
import { produce } from "immer";
import { describe, expect, test } from "vitest";
import { reactive, ref } from "vue";
import { nearly } from "../../hardening/damage.js";
import { holds } from "../../support/property.js";
import { codesOf } from "../../support/results.js";

const DIGITS = "4000056655665556";
const card = CardNumber.createOrThrow("4000 0566 5566 5556");

test.each([
  ["4242 4242 4242 4242", "4242424242424242", "visa"],
  ["3782-822463-10005", "378282246310005", "american-express"],
  ["2223\u00a00031\u00a02200\u00a03222", "2223003122003222", "mastercard"],
  ["６２０５５０００００００００００００４", "6205500000000000004", "unionpay"],
  ["378282246310005.0", "378282246310005", "american-express"],
  ["100000000008", "100000000008", undefined],
])("reads %s", (input, digits, brand) => {
  const read = CardNumber.createOrThrow(input);

  expect([read.reveal(), read.key, read.brand, read.last4]).toEqual([digits, digits, brand, digits.slice(-4)]);
});

test.each([
  ["42424242420", "card.wrong_length"],
  ["42424242424242424242", "card.wrong_length"],
  ["0000 0000 0000 0000", "card.leading_zero"],
  ["4242 4242 4242 4241", "check_digits.mismatch"],
  ["•••4242", "card.invalid_character"],
  ["4.24242E+15", "digits.scientific_notation"],
  [4242424242424242, "wrong_type"],
])("refuses %s", (input, code) => {
  expect(codesOf(CardNumber.tryCreate(input))).toEqual([code]);
});

test("gives the verdicts of the creditCard rule", () => {
  const Checked = text(creditCard());
  holds(
    fc.property(fc.stringMatching(/^\d{11,20}$/), (digits) => {
      expect(CardNumber.tryCreate(digits).isOk()).toBe(Checked.tryCreate(digits).isOk());
    }),
  );
});

describe("keeps its digits out of", () => {
  const everything = { showHidden: true, getters: true, showProxy: true, depth: null };
  const Payment = object({ card: CardNumber, spare: optional(array(valueType("Spare", CardNumber))) });
  const payment = Payment.createOrThrow({ card: DIGITS, spare: [DIGITS] });
  const thrownBy = (action) => {
    try {
      action();
    } catch (error) {
      return inspect(error, everything);
    }
    throw new Error("Nothing was thrown");
  };

  test.each([
    ["text", () => `${card} ${card.masked} ${card.toLocaleString()}`],
    ["a log line", () => format("%s %o %O %j", card, card, card, card, CardNumber.tryCreate(DIGITS))],
    ["inspect", () => inspect({ card, payment }, everything)],
    ["inspect with no hooks", () => inspect(payment, { ...everything, customInspect: false })],
    ["a value that wraps it", () => format("%o %j", payment, payment)],
    ["JSON", () => JSON.stringify(payment)],
    ["redacted data", () => inspect(redact(Payment, payment), everything)],
    ["a spread", () => inspect({ ...card }, everything)],
    ["its own properties", () => inspect(Object.getOwnPropertyDescriptors(card), everything)],
    ["a clone", () => inspect(structuredClone(payment), everything)],
    ["a report", () => inspect(Payment.tryCreate({ card: `${DIGITS}0`, spare: DIGITS }), everything)],
    ["an error", () => thrownBy(() => CardNumber.createOrThrow(`${DIGITS}x`))],
    ["a failed assertion", () => thrownBy(() => expect(card).toEqual({}))],
  ])("%s", (_where, show) => {
    expect(show().replace(/[ -]/g, "")).not.toContain(DIGITS.slice(4, -4));
  });

  test("whatever it makes of damaged input", () => {
    holds(
      fc.property(nearly([DIGITS]), (input) => {
        expect(inspect(CardNumber.tryCreate(input), everything)).not.toContain(DIGITS.slice(4, -4));
      }),
    );
  });
});

test("shows its last four digits", () => {
  expect([String(card), JSON.stringify(card), inspect(card)]).toEqual([
    "•••5556",
    '"•••5556"',
    "CardNumber { •••5556 }",
  ]);
});

test("cannot be stored or loaded", () => {
  expect(() => toPlain({ cards: [card] })).toThrow(/payment provider's token/);
  expect(() => card.toPostgres()).toThrow(/payment provider's token/);
  expect([card.toJSON(), DIGITS].flatMap((json) => codesOf(CardNumber.fromJSON(json)))).toEqual([
    "card.not_stored",
    "card.not_stored",
  ]);
});

test("equals the same card, and not another with the same brand and last digits", () => {
  const [same, other] = [CardNumber.createOrThrow(card), CardNumber.createOrThrow("4000056000015556")];

  expect(same).toEqual(card);
  expect([same.equals(card), other.equals(card), isDeepStrictEqual(same, card)]).toEqual([true, false, true]);
  expect(CardNumber.createOrThrow("4242424242424242")).not.toEqual(card);
});

test("survives Vue, Immer and a plain proxy", () => {
  const drafted = produce({ card, count: 0 }, (draft) => void draft.count++);

  for (const held of [ref(card).value, reactive({ card }).card, drafted.card, new Proxy(card, {})]) {
    expect(held.reveal()).toBe(DIGITS);
  }
});
