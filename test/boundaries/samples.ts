import * as library from "domain-primitives";
import * as rules from "domain-primitives/rules";
import { valueSubjects } from "../hardening/subjects.js";
import { throughJson } from "../support/results.js";

const { array, boolean, number, object, oneOf, optional, refine, sibling, text, valueType } = library;
const { CountryCode, DateOnlyRange, DateRange, EmailAddress, IpAddress, PersonName, PhoneNumber, PostalCode } = library;
const { BetweenDatesSelection, DateOfBirth, FutureDate, TimeOnlyRange, WebsiteUrl } = library;

const now = new Date("2030-06-15T12:00:00Z");
const stay = { start: "2031-05-15", end: "2031-05-20" };
const instants = { start: "2031-05-15T08:00:00Z", end: "2031-05-15T12:00:00.5+02:00" };

const TaxId = valueType("TaxId", text(rules.length(9, 11)));
const Price = valueType("Price", object({ cents: number(rules.integer()), currency: oneOf(["EUR", "USD"]) }));
const Contact = object({ email: EmailAddress, phone: optional(PhoneNumber) });
const jo = { email: "jo@example.com" };

/**
 * A parser, inputs that a client would send (`usual`), and others that it accepts too (`odd`), chosen for how their
 * stored forms differ.
 */
const sample = (name, parser, usual, odd = []) => ({ name, parser, usual, inputs: [...usual, ...odd] });

const typed = (Type, options, usual, odd) =>
  sample([Type.name, ...Object.keys(options)].join(" "), Type.with(options), usual, odd);

/** Value types under each option that bears on their form, with input as clients send it. */
const spelledOut = [
  typed(EmailAddress, {}, ["Jo.Doe+tag@example.com", "jo@xn--bcher-kva.de", "иван@пример.рф"], [" jo@example.com "]),
  typed(EmailAddress, { asciiOnly: true, lowercase: true }, ["O'Neil@example.com"]),
  typed(EmailAddress, { allowQuotedLocalPart: true }, ['"jo doe"@example.com']),
  typed(EmailAddress, { asciiOnly: true, allowQuotedLocalPart: true }, ['"jo doe"@example.com']),
  typed(EmailAddress, { asciiOnly: true, allowIpDomain: true }, ["jo@[192.0.2.1]", "jo@[IPv6:::1]"]),
  typed(EmailAddress, { asciiOnly: true, allowDotlessDomain: true }, ["jo@localhost"]),
  typed(PhoneNumber, {}, ["+12025550142", "+44 20 7946 0958 ext. 12"]),
  typed(PhoneNumber, { defaultCountry: "DE" }, ["030 123456"]),
  typed(PhoneNumber, { strict: true }, ["+4930123456"]),
  typed(PhoneNumber, { allowedCountries: ["FR", "DE"] }, ["+33612345678"]),
  typed(WebsiteUrl, {}, ["https://example.com", "http://[::1]:8080/a?b#c"], ["https://bücher.de/100%|é"]),
  typed(WebsiteUrl, { defaultScheme: "https", httpsOnly: true, publicOnly: true }, ["example.com/about"]),
  typed(WebsiteUrl, { allowCredentials: true, allowDotlessHost: true }, ["http://jo:pw@intranet"]),
  typed(IpAddress, {}, ["192.0.2.1", "2001:DB8::1", "::ffff:192.0.2.1", "::"]),
  typed(IpAddress, { version: 4 }, ["192.0.2.1"]),
  typed(IpAddress, { version: 6, allowZone: true }, ["fe80::1%eth0", "::1"]),
  typed(PostalCode, {}, [{ country: "gb", value: "sw1a1aa" }]),
  typed(PostalCode, { country: "US" }, ["02134-1000", { value: "02134" }], [90210]),
  typed(PostalCode, { country: "any" }, ["AB-12"]),
  typed(PostalCode, { country: "HK" }, ["999077"]),
  typed(PersonName, {}, [
    { first: "Jo", middle: null },
    { title: "Dr", middle: "", last: "山田", suffix: "III" },
  ]),
  typed(PersonName, { required: ["first", "last"] }, [{ first: "Jo", last: "Doe" }]),
  typed(PersonName, { required: ["title", "middle"] }, [{ title: "Dr", middle: "Q" }]),
  typed(DateOfBirth, { now }, ["1990-05-15"], ["15 May 1990", new Date(0), { year: 2000, month: 2, day: 29 }]),
  typed(DateOfBirth, { now, minAge: 65 }, ["1950-05-15"]),
  typed(DateOfBirth, { now, maxAge: 17, allowToday: true, timeZone: "UTC" }, ["2030-06-15"]),
  typed(FutureDate, { now, dateOrder: "dmy" }, ["9999-12-31"], ["1.2.2031"]),
  typed(FutureDate, { now: new Date("2050-01-01") }, ["2051-01-01"]),
  typed(BetweenDatesSelection, { start: "0001-01-01", end: "0099-12-31", inclusiveEnd: false }, ["0001-01-01"]),
  typed(DateRange, {}, [instants, { start: instants.start }, { ...instants, inclusiveStart: false }], [stay]),
  typed(DateRange, { requireEnd: true, inclusiveEnd: false, timeZone: "Asia/Tokyo" }, [instants], [stay]),
  typed(DateOnlyRange, {}, [stay, { start: stay.start, end: null }, { ...stay, inclusiveEnd: false }]),
  typed(DateOnlyRange, { requireEnd: true, inclusiveStart: false }, [stay]),
  typed(TimeOnlyRange, {}, [{ start: "09:00", end: "24:00" }], [{ start: "9 AM", end: "5:30 PM" }]),
  typed(TimeOnlyRange, { allowOvernight: true, inclusiveEnd: false }, [{ start: "22:00:30", end: "06:00" }]),
  sample("an own type of text", TaxId, ["123456789"]),
  sample("an own type of an object", Price, [{ cents: 250, currency: "EUR" }]),
  sample("an own type of a value", valueType("WorkEmail", EmailAddress), [jo.email]),
];

/** Those, and every other value type, for which a client sends the stored form. */
export const values = [
  ...spelledOut,
  ...valueSubjects
    .filter(({ name }) => !spelledOut.some((it) => it.name.split(" ")[0] === name.split(" ")[0]))
    .map(({ name, parser, samples }) => {
      const accepted = samples.filter((input) => parser.tryCreate(input).isOk());
      return sample(
        name,
        parser,
        accepted.map((input) => throughJson(parser.createOrThrow(input))),
        accepted,
      );
    }),
];

const withoutHyphens = rules.normalize((id) => id.replaceAll("-", ""));

/** The plain fields, the rules that a schema can state, and every combinator. */
export const composites = [
  sample("CountryCode", CountryCode, ["DE", "uk"]),
  sample("text", text({ trim: false }), [" a "]),
  sample("text of a length", text(rules.length(2, 3)), ["ab", "abc"], ["👨‍👩‍👧👨‍👩‍👧", " abc "]),
  sample("text that is normalised", text(rules.minLength(5), withoutHyphens, rules.matches(/^\d{4}$/)), ["12-34"]),
  sample("text with a pattern's flag", text(rules.matches(/^abc$/i)), ["ABC"]),
  sample("text with a pattern that Unicode mode refuses", text(rules.matches(new RegExp("^\\d\\-\\d$"))), ["1-2"]),
  sample("a uuid", text(rules.uuid()), ["3F2504E0-4F89-41D3-9A0C-0305E82C3301"]),
  sample("base64", text(rules.base64()), ["YQ=="]),
  sample("a card number", text(rules.creditCard()), ["4111 1111 1111 1111"]),
  sample("number", number(), [0, -1.5], ["1e3"]),
  sample("an integer between", number(rules.integer(), rules.between(1, 5)), [1, 5], ["3"]),
  sample("exclusive bounds", number(rules.greaterThan(0), rules.lessThan(1)), [0.5]),
  sample("a latitude", number(rules.latitude(), rules.precisionScale(5, 3)), [-90, 1.125]),
  sample("boolean", boolean(), [true, false], ["on", 0]),
  sample("oneOf text", oneOf(["a", "b"]), ["a"]),
  sample("oneOf an enum", oneOf({ Low: 1, High: 2 }), [2], ["1"]),
  sample("oneOf both", oneOf([1, "a"]), [1, "a"]),
  sample("array", refine(array(EmailAddress, { maxItems: 2 }), rules.minLength(1)), [[jo.email, jo.email]]),
  sample("array of optional items", array(optional(TaxId)), [[], [null, "123456789"]], [[""]]),
  sample("object", Contact, [jo, { ...jo, phone: null, other: 1 }], [new URLSearchParams(jo)]),
  sample("object with nothing required", object({ note: optional(text()) }, { unknownKeys: "refuse" }), [{}]),
  sample(
    "object with siblings",
    object({ country: CountryCode, postalCode: PostalCode.with({ country: sibling("country") }) }),
    [{ country: "NL", postalCode: "1012ab" }],
  ),
  sample(
    "rules on optional fields",
    object({
      seats: refine(optional(number()), rules.integer(), rules.greaterThan(0)),
      tags: refine(optional(array(text())), rules.maxLength(2)),
      id: refine(optional(text()), rules.uuid(), rules.minLength(36)),
    }),
    [
      { seats: null, tags: null, id: null },
      { seats: 1, tags: ["a", "b"] },
    ],
  ),
  sample("a rule on a value", refine(EmailAddress, rules.maxLength(14)), [jo.email]),
  sample("extend", library.extend(Contact, { price: Price }), [{ ...jo, price: { cents: 1, currency: "USD" } }]),
  sample("CurrencyCode", library.CurrencyCode, ["EUR"], ["usd"]),
  sample("variant", library.variant("kind", { known: Contact, guest: object({}) }), [
    { kind: "known", ...jo },
    { kind: "guest" },
  ]),
  sample("record", library.record(CountryCode, optional(number())), [{}, { DE: 1 }], [{ Germany: "" }]),
  sample("nullable", object({ it: library.nullable(oneOf(["a"])) }), [{}, { it: null }, { it: "a" }]),
  sample("withDefault", object({ it: library.withDefault(number(rules.greaterThan(0)), 0) }), [{}, { it: 1 }]),
  sample(
    "convert",
    library.convert(text(), (it) => it.length, number(rules.integer())),
    ["abc"],
  ),
  sample("several patterns", text(rules.matches(/a/), rules.matches(/b/)), ["ab"]),
  sample("pick", library.pick(Contact, ["email"]), [jo]),
  sample("omit", library.omit(Contact, ["email"]), [{}]),
  sample("partial", library.partial(Contact), [{}, jo, { phone: null }], [{ phone: "" }]),
  sample(
    "mapInput",
    library.mapInput(Contact, ({ mail }) => ({ email: mail })),
    [{ mail: jo.email }],
  ),
  sample(
    "mapOutput",
    library.mapOutput(Contact, (fields) => ({ ...fields })),
    [jo],
  ),
];
