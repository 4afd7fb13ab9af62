import { Ajv } from "ajv";
import {
  applyPatch,
  CountryCode,
  object,
  optional,
  PostalAddress,
  PostalCode,
  redact,
  sibling,
} from "domain-primitives";
import { describe, expect, test } from "vitest";
import { codesOf, issuesOf, placesOf, throughJson } from "../../support/results.js";

const US = { line1: "1 Main St", city: "Springfield", region: "IL", postalCode: "62701", country: "US" };
const DE = { line1: "Hauptstr. 1", city: "Dresden", postalCode: "01067", country: "DE" };
const JP = { line1: "千代田1-1", region: "東京都", postalCode: "100-0001", country: "JP" };

describe("PostalAddress reads", () => {
  test.each([
    { why: "untidy text", input: { ...US, line1: "\u200e 1  Main\u00a0St ", line2: " ", district: null }, json: US },
    { why: "a country's name", input: { ...US, country: "U.S.A." }, json: US },
    { why: "a name in the locale", input: { ...DE, country: "Deutschland" }, options: { locale: "de" }, json: DE },
    { why: "the option for a blank country", input: { ...DE, country: "" }, options: { country: "DEU" }, json: DE },
    { why: "a postal code as a number", input: { ...US, postalCode: 62701 }, json: US },
    { why: "a PostalCode", input: { ...DE, postalCode: PostalCode.createOrThrow("01067", DE) }, json: DE },
    { why: "lost zeros, if asked", input: { ...DE, postalCode: "1067" }, options: { padZeros: true }, json: DE },
    { why: "a flat that is a number", input: { ...US, line2: "12" }, json: { ...US, line2: "12" } },
    { why: "a part that the country does not use", input: { ...DE, region: "SN" }, json: { ...DE, region: "SN" } },
    {
      why: "the other names of parts",
      input: { street: "1 Main St", town: "Springfield", state: "IL", zip: "62701", countryCode: "US" },
      json: US,
    },
    { why: "a part's own name before another", input: { ...US, street: "2 Side St", zip: "10001" }, json: US },
    { why: "another name beside a blank part", input: { ...US, region: "", state: "IL" }, json: US },
    {
      why: "a country with neither cities nor postal codes",
      input: { line1: "PO Box 1", region: "Dubai", country: "AE" },
      json: { line1: "PO Box 1", region: "Dubai", country: "AE" },
    },
  ])("$why", ({ input, options, json }) => {
    expect(PostalAddress.createOrThrow(input, options).toJSON()).toStrictEqual(json);
  });

  test.each([
    ["US", "10001", "new  york", "NY"],
    ["US", "10001", "N.Y.", "NY"],
    ["US", "10001", "US-NY", "NY"],
    ["US", "20500", "Washington, D.C.", "DC"],
    ["US", "98101", "Washington", "WA"],
    ["US", "90210", "Calif.", "CA"],
    ["US", "97201", "or", "OR"],
    ["US", "09012", "Armed Forces Europe", "AE"],
    ["CA", "A1A 1A1", "Newfoundland & Labrador", "NL"],
    ["CA", "C1A 1A1", "ile du prince edouard", "PE"],
    ["AU", "2000", "N.S.W.", "NSW"],
    ["AU", "6000", "wa", "WA"],
    ["BR", "01310-100", "SAO PAULO", "SP"],
    ["BR", "66010-000", "Pará", "PA"],
    ["MX", "44100", "jalisco", "jalisco"],
  ])("a region in %s (%s): %s as %s", (country, postalCode, region, stored) => {
    expect(PostalAddress.createOrThrow({ ...US, country, postalCode, region }).region).toBe(stored);
  });
});

describe("PostalAddress refuses", () => {
  test.each([
    { why: "nothing", input: null, places: ["address required"] },
    {
      why: "a blank form",
      input: { line1: "", city: " " },
      places: ["address.line1 required", "address.country required"],
    },
    { why: "one text", input: "1 Main St, Springfield", places: ["address wrong_type"] },
    {
      why: "all that is missing at once",
      input: { country: "US" },
      places: ["line1", "city", "region", "postalCode"].map((part) => `address.${part} required`),
    },
    {
      why: "parts under the names by which they were sent",
      input: { street: "", city: "Springfield", state: "IL", zip: "627", country: "US" },
      places: ["address.street required", "address.zip postal_code.invalid_format"],
    },
    { why: "no country", input: { ...US, country: undefined }, places: ["address.country required"] },
    {
      why: "an unknown country, and nothing that depends on it",
      input: { line1: "1 Main St", region: "Narnia", postalCode: "?", country: "Narnia" },
      places: ["address.country country.unknown"],
    },
    { why: "the country any", input: { ...US, country: "any" }, places: ["address.country country.unknown"] },
    { why: "two countries' name", input: { ...US, country: "Korea" }, places: ["address.country country.ambiguous"] },
    { why: "another country", input: US, country: "DE", places: ["address.country address.wrong_country"] },
    { why: "an unknown option", input: US, country: "any", places: ["address.country country.unknown"] },
    { why: "a foreign region", input: { ...US, region: "ON" }, places: ["address.region address.unknown_region"] },
    {
      why: "a member of every object",
      input: { ...US, region: "constructor" },
      places: ["address.region address.unknown_region"],
    },
    {
      why: "a foreign postal code",
      input: { ...US, postalCode: PostalCode.createOrThrow("10115", DE) },
      places: ["address.postalCode postal_code.wrong_country"],
    },
    { why: "lost zeros", input: { ...DE, postalCode: 1067 }, places: ["address.postalCode postal_code.leading_zeros"] },
    {
      why: "a bad code where none is required",
      input: { ...DE, country: "IE" },
      places: ["address.postalCode postal_code.invalid_format"],
    },
    { why: "markup", input: { ...US, line2: "<b>" }, places: ["address.line2 name.angle_bracket"] },
    { why: "a line break", input: { ...US, line1: "a\nb" }, places: ["address.line1 name.invisible_character"] },
    { why: "a code for a city", input: { ...US, city: "62701" }, places: ["address.city name.no_letter"] },
    { why: "a long part", input: { ...US, line1: "a".repeat(257) }, places: ["address.line1 too_long"] },
    { why: "a list of lines", input: { ...US, line1: ["a"] }, places: ["address.line1 wrong_type"] },
  ])("$why", ({ input, country, places }) => {
    expect(placesOf(PostalAddress.tryCreate(input, { country }))).toEqual(places);
  });

  test("with the country's name", () => {
    expect(issuesOf(PostalAddress.tryCreate(US, { country: "CA" }))).toMatchObject([
      { path: ["country"], message: "Enter an address in this country: Canada", params: { country: "CA" } },
    ]);
  });
});

describe("the label of an address", () => {
  const street = { line1: "1 High St" };

  test.each([
    [{ ...US, line2: "Apt 4" }, ["1 Main St", "Apt 4", "Springfield, IL 62701"]],
    [{ ...DE, region: "Sachsen" }, ["Hauptstr. 1", "01067 Dresden"]],
    [JP, ["〒100-0001", "東京都", "千代田1-1"]],
    [{ ...JP, city: "千代田区" }, ["〒100-0001", "東京都", "千代田区", "千代田1-1"]],
    [{ ...JP, line1: "1-1 Chiyoda", city: "Chiyoda", region: "Tōkyō" }, ["1-1 Chiyoda", "Chiyoda, Tōkyō", "100-0001"]],
    [
      {
        line1: "中关村大街1号",
        district: "海淀区",
        city: "北京市",
        region: "北京",
        postalCode: "100080",
        country: "CN",
      },
      ["100080", "北京北京市海淀区", "中关村大街1号"],
    ],
    [
      { ...street, district: "Hedge End", city: "Southampton", postalCode: "so304ng", country: "GB" },
      ["1 High St", "Hedge End", "Southampton", "SO30 4NG"],
    ],
    [
      { ...street, district: "Bela Vista", city: "São Paulo", region: "SP", postalCode: "01310100", country: "BR" },
      ["1 High St", "Bela Vista", "São Paulo-SP", "01310-100"],
    ],
    [{ ...street, city: "Budapest", postalCode: "1051", country: "HU" }, ["Budapest", "1 High St", "1051"]],
    [{ ...street, city: "Zagreb", postalCode: "10000", country: "HR" }, ["1 High St", "HR-10000 Zagreb"]],
    [{ ...street, city: "Zagreb", country: "HR" }, ["1 High St", "Zagreb"]],
    [{ ...street, city: "Chișinău", postalCode: "2012", country: "MD" }, ["1 High St", "MD-2012 Chișinău"]],
    [{ ...street, city: "Dhaka", country: "BD" }, ["1 High St", "Dhaka"]],
    [{ ...street, region: "Meta", country: "CO" }, ["1 High St", "Meta"]],
    [{ ...street, city: "San Juan", postalCode: "00901", country: "PR" }, ["1 High St", "San Juan PR 00901"]],
    [{ ...street, city: "Singapore", postalCode: "018956", country: "SG" }, ["1 High St", "SINGAPORE 018956"]],
    [{ ...street, city: "Dubai", region: "Dubai", postalCode: "00000", country: "AE" }, ["1 High St", "Dubai"]],
  ])("%j", (input, lines) => {
    expect(PostalAddress.createOrThrow(input).format()).toEqual(lines);
  });

  test("ends with the country if asked, in any language", () => {
    const address = PostalAddress.createOrThrow(DE);

    expect(address.format({ withCountry: true })).toEqual(["Hauptstr. 1", "01067 Dresden", "Germany"]);
    expect(address.format({ withCountry: true, locale: "fr_FR" }).at(-1)).toBe("Allemagne");
    expect(() => address.format({ locale: "not a tag" })).toThrow(/language tag/);
  });
});

describe("the fields of a form", () => {
  const summary = (country) =>
    PostalAddress.fieldsFor(country)
      .filter(({ part }) => part !== "line2")
      .map(({ label, required }) => label + (required ? "*" : ""))
      .join(", ");

  test.each([
    ["US", "Address line 1*, City*, State*, ZIP code*"],
    ["Germany", "Address line 1*, Postal code*, City*"],
    ["jp", "Postal code*, Prefecture*, Address line 1*"],
    ["IE", "Address line 1*, Townland, City*, County, Eircode"],
    ["AE", "Address line 1*, Emirate*"],
    ["FJ", "Address line 1*, City*"],
    ["", "Address line 1*, City, Province, Postal code"],
    ["__proto__", "Address line 1*, City, Province, Postal code"],
  ])("for %j are %s", (country, fields) => {
    expect(summary(country)).toBe(fields);
  });

  test("list the regions where only those are accepted", () => {
    const regionField = (country) => PostalAddress.fieldsFor(country).find(({ part }) => part === "region");

    expect(regionField("AU")).toMatchObject({ autocomplete: "address-level1" });
    expect(regionField("AU").choices).toContainEqual({ code: "NSW", name: "New South Wales" });
    expect(["US", "CA", "AU", "BR", "MX"].map((it) => regionField(it).choices?.length)).toEqual([
      62,
      13,
      9,
      27,
      undefined,
    ]);
  });

  test.each(["US", "CA", "AU", "BR"])("of %s list regions that are read by their names", (country) => {
    const { choices } = PostalAddress.fieldsFor(country).find(({ part }) => part === "region");
    const postalCode = { US: "10001", CA: "K1A 0B1", AU: "2000", BR: "01310-100" }[country];

    expect(
      choices.map(({ name }) => PostalAddress.createOrThrow({ ...US, country, postalCode, region: name }).region),
    ).toEqual(choices.map(({ code }) => code));
  });

  test("ask in every country for just what it requires, and all that they ask for is on the label", () => {
    expect(PostalAddress.countries).toHaveLength(252);
    for (const country of PostalAddress.countries) {
      const fields = PostalAddress.fieldsFor(country);
      const missing = issuesOf(PostalAddress.tryCreate({ country })).map(({ path }) => path[0]);
      const filled = Object.fromEntries(fields.map(({ part }) => [part, `X${part.toUpperCase()}`]));
      const label = PostalAddress.fromJSON({ ...filled, country })
        ._unsafeUnwrap()
        .format()
        .join("\n");

      expect(new Set(missing), country).toEqual(new Set(fields.filter((it) => it.required).map(({ part }) => part)));
      expect(
        Object.values(filled).filter((text) => label.split(text).length !== 2),
        country,
      ).toEqual([]);
      if (PostalCode.isUsedIn(country)) expect(filled, country).toHaveProperty("postalCode");
    }
  });
});

describe("a PostalAddress", () => {
  const address = PostalAddress.createOrThrow(US);

  test("holds a frozen PostalCode of its country", () => {
    expect(address.postalCode.equals(PostalCode.createOrThrow("62701", { country: "US" }))).toBe(true);
    expect(Object.isFrozen(address.postalCode)).toBe(true);
  });

  test("has its text, its key and its mask", () => {
    expect([String(address), address.key, address.masked]).toEqual([
      "1 Main St, Springfield, IL 62701, United States",
      '["1 main st","","","springfield","il","62701","us"]',
      "•••, US",
    ]);
  });

  test("equals an address that differs only in case", () => {
    const dresden = (changes) => PostalAddress.createOrThrow({ ...DE, line1: "Hauptstraße 1", ...changes });

    expect(dresden().equals(dresden({ line1: "HAUPTSTRASSE 1" }))).toBe(true);
    expect(dresden().equals(dresden({ line1: "HAUPTSTRAẞE 1" }))).toBe(true);
    expect(dresden({ line2: "A" }).equals(dresden({ district: "A" }))).toBe(false);
  });

  test("is read from a form, and may be left blank", () => {
    const Order = object({ address: optional(PostalAddress) });
    const form = (parts) => new URLSearchParams(Object.entries(parts).map(([part, text]) => [`address.${part}`, text]));

    expect(throughJson(Order.createOrThrow(form({ ...US, line2: "" })))).toEqual({ address: US });
    expect(Order.createOrThrow(form({ line1: "", city: "", country: "" }))).toEqual({});
  });

  test("takes its country from a sibling, which is blamed alone if it is wrong", () => {
    const Order = object({ country: CountryCode, address: PostalAddress.with({ country: sibling("country") }) });
    const parts = { ...DE, country: undefined };

    expect(Order.createOrThrow({ country: "Germany", address: parts }).address.toJSON()).toEqual(DE);
    expect(placesOf(Order.tryCreate({ country: "ZZ", address: parts }))).toEqual(["country country.unknown"]);
  });
});

describe("an address in an entity", () => {
  const Customer = object({ address: optional(PostalAddress) });
  const stored = Customer.createOrThrow({ address: { ...US, line2: "Apt 4" } });
  const patch = (address) => applyPatch(Customer, stored, { address });

  test.each([
    { why: "changes one part", sent: { line2: "Apt 5" }, json: { ...US, line2: "Apt 5" } },
    { why: "clears one part", sent: { line2: null }, json: US },
    { why: "takes another name", sent: { zip: "62702", line2: "" }, json: { ...US, postalCode: "62702" } },
    { why: "clears the whole", sent: { line1: "", line2: "", city: "", country: "" }, json: undefined },
  ])("has a patch that $why", ({ sent, json }) => {
    expect(patch(sent)._unsafeUnwrap().address?.toJSON()).toEqual(json);
  });

  test("is judged again in a new country, and is not cleared by a blank street", () => {
    expect(placesOf(patch({ country: "CA" }))).toEqual([
      "address.region address.unknown_region",
      "address.postalCode postal_code.invalid_format",
    ]);
    expect(placesOf(patch({ line1: "" }))).toEqual(["address.line1 required"]);
  });

  test("shows a log only its country", () => {
    expect(redact(Customer, stored)).toEqual({ address: "•••, US" });
  });
});

describe("PostalAddress.fromJSON", () => {
  test.each([
    { why: "an address that lacks what its country requires", json: { line1: "1 Main St", country: "US" } },
    { why: "a region and a code that are no longer known", json: { ...US, region: "CZ", postalCode: "W-1" } },
    { why: "another country than the option's", json: JP },
  ])("loads $why", ({ json }) => {
    expect(PostalAddress.with({ country: "DE" }).fromJSON(json)._unsafeUnwrap().toJSON()).toEqual(json);
  });

  test.each([
    { why: "another name of a part", json: { street: "1 Main St", country: "US" }, code: "required" },
    { why: "no country", json: { line1: "1 Main St" }, code: "required" },
    { why: "a country's name", json: { ...US, country: "USA" }, code: "country.unknown" },
    { why: "a number", json: { ...US, postalCode: 62701 }, code: "wrong_type" },
    { why: "damaged text", json: { ...US, city: "M\ufffdnchen" }, code: "name.invisible_character" },
  ])("refuses $why", ({ json, code }) => {
    expect(codesOf(PostalAddress.with({ country: "US" }).fromJSON(json))).toEqual([code]);
  });
});

test.each([
  { side: "output", json: US, fits: true },
  { side: "output", json: { line1: "1 Main St" }, fits: false },
  { side: "input", json: { ...US, line2: null, country: "United States" }, fits: true },
  { side: "input", json: { ...US, country: undefined }, fits: true },
  { side: "input", json: { ...US, region: undefined }, fits: false },
])("the JSON Schema of a US address's $side takes $json: $fits", ({ side, json, fits }) => {
  const schema = PostalAddress.with({ country: "US" })["~standard"].jsonSchema[side]({ target: "draft-07" });

  expect(new Ajv().validate(schema, json)).toBe(fits);
});
