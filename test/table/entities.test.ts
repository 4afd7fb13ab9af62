import * as dp from "domain-primitives";
import { de } from "domain-primitives/locales";
import { check, checkAsync, greaterThan } from "domain-primitives/rules";
import { readTable } from "domain-primitives/table";
import { expect, test } from "vitest";
import { z } from "zod";
import { readAll, refusalOf, verdicts } from "./support.js";

const { array, boolean, convert, lazy, nullable, number, object, oneOf, optional, record, refine, sibling, text } = dp;
const { CalendarDate, CountryCode, DateOnlyRange, EmailAddress, Money, PersonName, PhoneNumber, PostalCode } = dp;
const { variant, withDefault, withLocale } = dp;
const euros = (amount) => ({ amount, currency: "EUR" });

const Party = variant("kind", {
  person: object({ name: PersonName, born: optional(CalendarDate) }),
  company: object({ name: text(), staff: number() }),
});
const Employee = object({ id: text(), boss: optional(lazy(() => Employee)) });

test.each([
  {
    why: "siblings",
    parser: object({ country: CountryCode, phone: PhoneNumber.with({ defaultCountry: sibling("country") }) }),
    csv: "Tel,Country\n030 23125456,Germany\n030 23125456,Atlantis",
    rows: [{ country: "DE", phone: "+493023125456" }, expect.stringMatching(/^Country \S+$/)],
  },
  {
    why: "an optional group",
    parser: object({ id: text(), home: optional(object({ street: text(), city: text() })) }),
    csv: "id,Street,Home city\n1,High St,York\n2,,\n3,,York",
    rows: [{ id: "1", home: { street: "High St", city: "York" } }, { id: "2" }, "Street required"],
  },
  {
    why: "a group that needs no column",
    parser: object({ id: text(), flags: object({ vip: withDefault(boolean(), false), note: nullable(text()) }) }),
    csv: "id\n1",
    rows: [{ id: "1", flags: { vip: false, note: null } }],
  },
  {
    why: "a blank that is not false",
    parser: object({ id: text(), vip: boolean(), mail: withDefault(boolean(), true) }),
    csv: "id,vip,mail\n1,N,\n2,,no",
    rows: [{ id: "1", vip: false, mail: true }, "vip required"],
  },
  {
    why: "a variant whose cases give one key two types",
    parser: Party,
    csv: "Kind,First name,Surname,Name,Staff\nperson,Jo,Doe,,\ncompany,,,Acme,12\ncompany,,,Acme,x\nrobot,,,R2,\n,,,R2,",
    rows: [
      { kind: "person", name: { first: "Jo", last: "Doe" } },
      { kind: "company", name: "Acme", staff: 12 },
      "Staff number.invalid",
      "Kind choice.unknown",
      "Kind required",
    ],
  },
  {
    why: "an optional variant with columns for one case",
    parser: object({ id: text(), party: optional(Party) }),
    csv: "id,Party kind,Surname\n1,person,Doe\n2,,\n3,company,",
    rows: [
      { id: "1", party: { kind: "person", name: { last: "Doe" } } },
      { id: "2" },
      "party.name required, party.staff required",
    ],
  },
  {
    why: "money in one column or in two",
    parser: object({ price: Money, fee: optional(Money) }),
    csv: "Price,Fee,Fee currency\n€12.50,3,EUR\n4 EUR,,EUR\n4 EUR,N/A,EUR\n4 EUR,3,Beans",
    rows: [
      { price: euros("12.50"), fee: euros("3.00") },
      { price: euros("4.00") },
      { price: euros("4.00") },
      expect.stringMatching(/^Fee currency \S+$/),
    ],
  },
  {
    why: "minor units",
    parser: object({ price: Money.with({ currency: "EUR" }) }),
    csv: "Price minor units\n1250",
    rows: [{ price: euros("12.50") }],
  },
  {
    why: "a currency that contradicts the option",
    parser: object({ price: Money.with({ currency: "EUR" }) }),
    csv: "Price,Currency\n5,USD",
    rows: ["Currency money.wrong_currency"],
  },
  {
    why: "a postal code beside its country",
    parser: object({ zip: PostalCode }),
    csv: "ZIP,Country\n01067,DE",
    rows: [{ zip: { country: "DE", value: "01067" } }],
  },
  {
    why: "a name in one column",
    parser: object({ name: PersonName.with({ split: "first-last" }) }),
    csv: "Full name\nDr Jo Doe",
    rows: [{ name: { title: "Dr", first: "Jo", last: "Doe" } }],
  },
  {
    why: "a range in one column",
    parser: object({ stay: DateOnlyRange }),
    csv: "Stay\n05/06/2031 - 20/06/2031\n05.06.2031-07.06.2031\n2031-06-05 - 2031-06-08\n5.6.2031/9.6.2031",
    rows: ["2031-06-20", "2031-06-07", "2031-06-08", "2031-06-09"].map((end) => ({
      stay: { start: "2031-06-05", end },
    })),
  },
  {
    why: "a list in one cell",
    parser: object({ id: text(), tags: array(text()), sizes: optional(array(number())) }),
    csv: 'id,Tags,Sizes\n1,"a, b","1,5; 2"\n2,"Doe, Jo|b","[1.5]"\n3,,-\n4,,1|x',
    rows: [
      { id: "1", tags: ["a", "b"], sizes: [1.5, 2] },
      { id: "2", tags: ["Doe, Jo", "b"], sizes: [1.5] },
      { id: "3", tags: [] },
      "Sizes number.invalid",
    ],
  },
  {
    why: "a list in numbered columns",
    parser: object({ emails: array(EmailAddress) }),
    csv: "Email 10,Email,Email 2\nc@example.com,a@example.com,b@example.com\nc,a@example.com,",
    rows: [{ emails: ["a@example.com", "b@example.com", "c@example.com"] }, "Email 10 email.missing_at"],
  },
  {
    why: "a list of groups",
    parser: object({ lines: array(object({ sku: text(), count: number() })) }),
    csv: "Line 1 SKU,Line 1 count,Line 2 SKU,Line 2 count\nA,1,B,2\n,,B,",
    rows: [{ lines: ["A", "B"].map((sku, index) => ({ sku, count: index + 1 })) }, "Line 2 count required"],
  },
  {
    why: "a record",
    parser: object({ stock: record(CountryCode, number()), notes: record(text(), text()) }),
    csv: 'Stock DE,stock[FR],Notes\n1,2,"{""a"":""b""}"\n,3,\nx,,',
    rows: [{ stock: { DE: 1, FR: 2 }, notes: { a: "b" } }, { stock: { FR: 3 }, notes: {} }, "Stock DE number.invalid"],
  },
  {
    why: "recursion",
    parser: Employee,
    csv: "Id,Boss id,Boss boss id\n1,2,3\n4,,",
    rows: [{ id: "1", boss: { id: "2", boss: { id: "3" } } }, { id: "4" }],
  },
  {
    why: "a conversion",
    parser: object({ cents: convert(number(), (it) => Math.round(it * 100), number()) }),
    csv: 'cents\n"19,99"\n2.000',
    rows: [{ cents: 1999 }, { cents: 200_000 }],
  },
  {
    why: "choices, and another library's schema",
    parser: object({ size: oneOf([1, 2]), code: z.string().length(2), note: z.string().optional() }),
    csv: "size,code\n2,ab\n3,abc",
    rows: [{ size: 2, code: "ab" }, expect.stringMatching(/^size choice.unknown, code \S+$/)],
  },
  {
    why: "a choice and a tag in another letter case",
    parser: variant("kind", { box: object({ size: oneOf(["small", "m", "M"]), unit: oneOf(["mB", "Mb"]) }) }),
    csv: "kind,size,unit\nBOX,Small,Mb\nBox,M,MB",
    rows: [{ kind: "box", size: "small", unit: "Mb" }, "unit choice.unknown"],
  },
  {
    why: "a mapping, which gets each cell under its header",
    parser: dp.mapInput(object({ email: EmailAddress }), (row) => ({ email: row["Mail 1"] }), {
      paths: { email: "Mail 1" },
    }),
    csv: "Id,Mail 1\n1,a@example.com\n2,a",
    rows: [{ email: "a@example.com" }, "Mail 1 email.missing_at"],
  },
  {
    why: "another library's schema for the whole row",
    parser: dp.refine(z.object({ code: z.string() })),
    csv: "code,x\nab,1\n#REF!,1",
    rows: [{ code: "ab" }, "code table.sheet_error"],
  },
  {
    why: "another library's object, whose keys are matched as any others",
    parser: z.object({ code: z.string(), firstName: z.string().optional() }),
    csv: "Export, May\nCODE,First name,Other\nab,Jo,x\ncd,,x",
    rows: [{ code: "ab", firstName: "Jo" }, { code: "cd" }],
  },
  {
    why: "another library's object as a group, and its text from a workbook's number",
    parser: object({ id: z.string(), home: z.object({ city: z.string().min(2) }).optional() }),
    csv: [["Id", "Home city"], [1, "York"], [2], [3, "Y"]],
    rows: [{ id: "1", home: { city: "York" } }, { id: "2" }, "Home city schema.invalid"],
  },
  {
    why: "another library's object in one column",
    parser: object({ home: z.preprocess(JSON.parse, z.object({ city: z.string() })) }),
    csv: [["Home"], ['{"city":"York"}']],
    rows: [{ home: { city: "York" } }],
  },
  {
    why: "another library's open object, which gets every cell",
    parser: z.looseObject({ code: z.string() }),
    csv: "code,Other\nab,x",
    rows: [{ code: "ab", Other: "x" }],
  },
  {
    why: "types of your own, a patch and a closed entity",
    parser: dp.partial(object({ id: dp.valueType("Id", number()), note: text() }, { unknownKeys: "refuse" })),
    csv: 'id,note,other\n"1,5",,x',
    rows: [{ id: 1.5 }],
  },
  {
    why: "rules and checks",
    parser: refine(
      object({ low: number(), high: number(greaterThan(sibling("low"))) }),
      check(({ low }) => low !== 0, { code: "zero", message: "Not zero" }),
    ),
    csv: "LOW,HIGH\n1,2\n2,1\n0,1",
    rows: [{ low: 1, high: 2 }, expect.stringMatching(/^HIGH \S+$/), "zero"],
  },
  {
    why: "a lone value",
    parser: EmailAddress,
    csv: "Id,E-mail\n1,a@example.com\n2,",
    rows: ["a@example.com", "E-mail required"],
  },
  {
    why: "a lone value in parts",
    parser: PersonName,
    csv: "First,Surname\nJo,Doe",
    rows: [{ first: "Jo", last: "Doe" }],
  },
])("reads $why", async ({ parser, csv, rows }) => {
  expect(await verdicts(parser, csv)).toEqual(rows);
});

test("a variant needs the column of its tag", async () => {
  expect(await refusalOf(Party, "Surname\nDoe")).toEqual(["kind table.missing_column"]);
});

test("an issue has the field's path and the column's header, and a row its cells", async () => {
  const Entity = object({ contact: object({ name: PersonName, email: EmailAddress }) });

  const { rows } = await readAll(Entity, "Middle name,Surname,E-Mail\n,, jo ");

  expect(rows[0].cells).toEqual(["", "", " jo "]);
  expect(rows[0].result.error.issues).toMatchObject([
    { path: ["contact", "name"], field: "Surname", code: "required" },
    { path: ["contact", "email"], field: "E-Mail", code: "email.missing_at" },
  ]);
});

test("an asynchronous check gets the context, and runs once for each row, in turn", async () => {
  const isNew = checkAsync(async ({ value }, seen) => !seen.includes(value) && seen.push(value) > 0, {
    code: "taken",
    message: "Taken",
  });
  const Entity = object({ email: dp.refineAsync(EmailAddress, isNew), age: optional(number()) });
  const context = [];

  const rows = await verdicts(Entity, "Email,Age\na@example.com,NULL\na@example.com,1", { context });

  expect(rows).toEqual([{ email: "a@example.com" }, "Email taken"]);
  expect(context).toEqual(["a@example.com"]);
});

test("withLocale settles how cells are read, and the language of reports", async () => {
  const Entity = withLocale(object({ day: CalendarDate, size: number() }), "de", de);

  const { rows } = await readAll(Entity, "day;size\n05.06.1990;2.000\n05.06.1990;");

  expect(JSON.stringify(rows[0].result.value)).toBe('{"day":"1990-06-05","size":2000}');
  expect(rows[1].result.error.issues).toMatchObject([{ field: "size", message: de.required }]);
});

test("rows that are asked for at once still come in order, and a check that throws closes the source", async () => {
  const slowly = checkAsync(async (id) => (id === "x" ? Promise.reject(new Error("down")) : true), {
    code: "c",
    message: "m",
  });
  let isClosed = false;
  function* source() {
    try {
      yield* [["id"], ["a"], ["b"], ["x"]];
      for (;;) yield ["y"];
    } finally {
      isClosed = true;
    }
  }
  const { rows } = (await readTable(object({ id: dp.refineAsync(text(), slowly) }), source()))._unsafeUnwrap();

  const steps = await Promise.allSettled([rows.next(), rows.next(), rows.next(), rows.next()]);

  expect(steps).toMatchObject([
    { value: { value: { line: 2 } } },
    { value: { value: { line: 3 } } },
    { reason: { message: "down" } },
    { value: { done: true } },
  ]);
  expect(isClosed).toBe(true);
});
