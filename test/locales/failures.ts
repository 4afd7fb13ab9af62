import {
  array,
  BetweenDatesSelection,
  boolean,
  DateOfBirth,
  DateRange,
  IpAddress,
  lazy,
  number,
  object,
  oneOf,
  PhoneNumber,
  PostalCode,
  refine,
  sibling,
  text,
  TimeOnlyRange,
} from "domain-primitives";
import * as rules from "domain-primitives/rules";

const now = new Date("2030-06-15T12:00:00Z");
const today = { now, timeZone: "UTC" };
const list = (rule) => refine(array(text()), rule);
const beside = (parser, rule) => object({ start: parser(), end: parser(rule(sibling("start"))) });

const Nested = array(lazy(() => Nested));
const cycle = [];
cycle.push(cycle);

const wrongTypes = [7, true, now, ["a"], { a: 1 }, new Blob(["a"]), Symbol("a")].map((input) =>
  PhoneNumber.tryCreate(input),
);

const comparisons = [rules.greaterThan, rules.greaterThanOrEqual]
  .flatMap((rule) => [
    number(rule(17)).tryCreate(1),
    text(rule("2031-05-15")).tryCreate("2001-01-01"),
    beside(number, rule).tryCreate({ start: 2, end: 1 }),
    beside(text, rule).tryCreate({ start: "2002-01-01", end: "2001-01-01" }),
  ])
  .concat(
    [rules.lessThan, rules.lessThanOrEqual].flatMap((rule) => [
      number(rule(17)).tryCreate(99),
      text(rule("2031-05-15")).tryCreate("2099-01-01"),
      beside(number, rule).tryCreate({ start: 1, end: 2 }),
      beside(text, rule).tryCreate({ start: "2001-01-01", end: "2002-01-01" }),
    ]),
  );

/** A failure for each message that has params and each way that it is worded, unless another failures.ts has it. */
export const results = [
  ...wrongTypes,
  array(text()).tryCreate("a"),
  object({ a: text() }).tryCreate("a"),
  number().tryCreate(["a"]),
  boolean().tryCreate(["a"]),
  DateOfBirth.tryCreate(true),
  PhoneNumber.tryCreate("1".repeat(2000)),
  array(text(), { maxItems: 2 }).tryCreate(["a", "b", "c"]),
  array(number()).tryCreate(Array(1001).fill("x")),
  beside(text, rules.lessThan).tryCreate({ start: "soon", end: "2001-01-01" }),
  number().tryCreate("1,5"),
  Nested.tryCreate(cycle),
  oneOf(["red", "green", "blue"]).tryCreate("pink"),
  oneOf([..."abcdefghijk"]).tryCreate("z"),

  number(rules.precisionScale(5, 2)).tryCreate(1.234),
  number(rules.precisionScale(5, 0)).tryCreate(1.2),
  number(rules.precisionScale(5, 2)).tryCreate(1234),
  text(rules.matches(/^a$/)).tryCreate("b"),
  ...[rules.alpha, rules.alphanumeric].flatMap((rule) =>
    [undefined, "de-DE", "sr-RS", "sr-RS@latin"].map((locale) => text(rule({ locale })).tryCreate("?")),
  ),
  ...[false, true].map((urlSafe) => text(rules.base64({ urlSafe })).tryCreate("?")),
  ...[undefined, 7].map((version) => text(rules.uuid({ version })).tryCreate("?")),
  ...[rules.minLength(5), rules.maxLength(2), rules.length(4, 4), rules.length(5, 9), rules.length(1, 2)].flatMap(
    (rule) => [text(rule).tryCreate("abc"), list(rule).tryCreate(["a", "b", "c"])],
  ),

  ...comparisons,
  number(rules.between(3, 8)).tryCreate(1),
  number(rules.between(3, 8)).tryCreate(9),
  text(rules.between("2031-05-15", "2031-05-20")).tryCreate("2001-01-01"),
  text(rules.between("2031-05-15", "2031-05-20")).tryCreate("2099-01-01"),
  text(rules.equal("DELETE")).tryCreate("a"),
  text(rules.notEqual("admin")).tryCreate("admin"),
  beside(text, rules.equal).tryCreate({ start: "a", end: "b" }),
  beside(text, rules.notEqual).tryCreate({ start: "a", end: "a" }),
  ...[false, true].flatMap((allowToday) => [
    text(rules.beforeToday({ ...today, allowToday })).tryCreate("2099-01-01"),
    text(rules.afterToday({ ...today, allowToday })).tryCreate("2001-01-01"),
  ]),

  ...["+44 20 79", "+33 1 99 00 12 345", "+41 860 123 4567", "+1 123 456 7890", "+800 1"].map((input) =>
    PhoneNumber.tryCreate(input),
  ),
  PhoneNumber.tryCreate("+1 555 123 4567", { strict: true }),
  ...[["US"], ["US", "CA"], ["US", "CA", "MX", "DE", "FR", "JP"]].map((allowedCountries) =>
    PhoneNumber.tryCreate("+44 20 7946 0123", { allowedCountries }),
  ),
  IpAddress.tryCreate("192.0.2.1", { version: 6 }),
  PostalCode.tryCreate({ country: "DE", value: "10115" }, { country: "FR" }),
  PostalCode.tryCreate("1", { country: "NL" }),
  PostalCode.tryCreate("012345", { country: "IN" }),
  PostalCode.tryCreate(2134, { country: "US" }),
  PostalCode.tryCreate("1", { country: "any" }),

  ...["yesterday", "1990-04-31", "01/02/1990", "1990-05-15T10:00:00+02:00", "1800-01-01"].map((input) =>
    DateOfBirth.tryCreate(input, { now }),
  ),
  DateOfBirth.tryCreate("2020-01-01", { ...today, minAge: 18 }),
  ...["2001-01-01", "2099-01-01"].map((input) =>
    BetweenDatesSelection.tryCreate(input, { start: "2031-05-15", end: "2031-05-20" }),
  ),
  DateRange.tryCreate({ start: "2031-05-15T10:00" }),
  DateRange.tryCreate({ start: "2030-10-27T02:30" }, { timeZone: "Europe/Berlin" }),
  TimeOnlyRange.tryCreate({ start: "soon", end: "17:00" }),
];
