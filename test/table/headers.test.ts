import * as dp from "domain-primitives";
import { readTable } from "domain-primitives/table";
import { expect, test } from "vitest";
import { linesOf, readAll, refusalOf, verdicts } from "./support.js";

const { array, object, optional, sibling, text } = dp;
const { CountryCode, DateOfBirth, DateOnlyRange, EmailAddress, Money, PersonName, PhoneNumber } = dp;
const { PostalAddress, PostalCode } = dp;
const Place = object({ city: text(), zip: optional(PostalCode.with({ country: "US" })) });

test.each([
  { why: "case and punctuation", shape: { birthDate: text() }, columns: { birthDate: "BIRTH_DATE *" } },
  { why: "accents and full width", shape: { cafe: text(), no: text() }, columns: { cafe: "Café", no: "Ｎｏ．" } },
  {
    why: "a type's usual name",
    shape: { born: DateOfBirth, at: EmailAddress },
    columns: { born: "DOB", at: "E-mail" },
  },
  { why: "a last key", shape: { home: Place }, columns: { "home.city": "City", "home.zip": "Postcode" } },
  {
    why: "a path, whole or in part",
    shape: { order: object({ billing: Place, shipping: Place }) },
    columns: {
      "order.billing.city": "order.billing.city",
      "order.shipping.city": "Shipping city",
      "order.shipping.zip": "Shipping postal code",
    },
  },
  {
    why: "the parts of a name",
    shape: { contact: PersonName },
    columns: { "contact.title": "Contact title", "contact.first": "Given name", "contact.last": "Surname" },
  },
  {
    why: "an address by the start of its key",
    shape: { shippingAddress: PostalAddress.with({ country: "US" }) },
    columns: {
      "shippingAddress.line1": "Shipping address",
      "shippingAddress.line2": "Shipping address 2",
      "shippingAddress.city": "Shipping city",
      "shippingAddress.region": "State",
      "shippingAddress.postalCode": "ZIP",
    },
  },
  {
    why: "a field before a part that it supplies",
    shape: { home: CountryCode, zip: PostalCode.with({ country: sibling("home") }) },
    columns: { home: "Country", zip: "ZIP" },
  },
  {
    why: "the one field that is left",
    shape: { phone: PhoneNumber, fax: PhoneNumber },
    columns: { phone: "Phone number", fax: "Fax" },
  },
  { why: "a range", shape: { stay: DateOnlyRange }, columns: { "stay.start": "Start date", "stay.end": "Stay to" } },
  {
    why: "one currency for two amounts",
    shape: { net: Money, tax: Money },
    columns: { net: "Net", "net.currency": "Currency", "tax.amount": "Tax amount", "tax.currency": "Currency" },
  },
  {
    why: "numbered columns",
    shape: { phones: array(PhoneNumber), places: array(Place) },
    columns: { "phones[1]": "Phone 1", "phones[2]": "Telephone 2", "places[0].city": "places[0].city" },
  },
])("matches $why", async ({ shape, columns }) => {
  const table = await readAll(object(shape), [...new Set(Object.values(columns))].join());

  expect(table.columns).toEqual(columns);
  expect(table.ignored).toEqual([]);
});

test("a table tells what it matched, left over and did not find", async () => {
  const Customer = object({ name: PersonName, email: optional(EmailAddress), home: optional(Place), note: text() });

  const table = await readAll(Customer, "Title, Last name ,,Rep,Note,,");

  expect(table).toMatchObject({
    headers: ["Title", "Last name", "", "Rep", "Note"],
    columns: { "name.last": "Last name", note: "Note" },
    ignored: ["Title", "Rep"],
    missing: ["name.first", "email", "home"],
  });
});

test("a usual name is not given to a field whose key says something else", async () => {
  const table = await readAll(object({ phone: PhoneNumber, fax: optional(PhoneNumber) }), "Phone,Mobile");

  expect(table).toMatchObject({ ignored: ["Mobile"], missing: ["fax"] });
});

test("a header that the option names wins, and may serve two fields", async () => {
  const Entity = object({ name: PersonName, email: EmailAddress, login: text(), tags: array(text()) });
  const columns = {
    "name.title": "Title",
    "name.last": "Name",
    email: "büro mail",
    login: "Büro-Mail",
    "tags[0]": "#",
  };

  const table = await readAll(Entity, "Title,Name,Email,Büro-Mail,#,%", { columns });

  expect(table.columns).toEqual({ ...columns, email: "Büro-Mail" });
  expect(table.ignored).toEqual(["Email", "%"]);
});

test.each([
  { why: "no column", shape: { a: text(), b: Place }, csv: "a", issues: ["b.city table.missing_column"] },
  { why: "no header", shape: { a: text() }, csv: "1,2\n3,4", issues: ["table.no_header", "a table.missing_column"] },
  { why: "no match at all", shape: { a: optional(text()) }, csv: "1,2", issues: ["table.no_header"] },
  {
    why: "a header that two fields could have",
    shape: { a: text(), home: PhoneNumber, work: PhoneNumber },
    csv: "a,Phone",
    issues: ["home table.missing_column", "work table.missing_column"],
  },
  { why: "a currency alone", shape: { a: text(), b: Money }, csv: "a,Currency", issues: ["b table.missing_column"] },
  {
    why: "an address with no country",
    shape: { address: PostalAddress },
    csv: "Street,City,ZIP",
    issues: ["address.country table.missing_column"],
  },
  { why: "a header twice", shape: { a: text() }, csv: "a,A", issues: ["a table.duplicate_column"] },
  {
    why: "two names of a part",
    shape: { a: PersonName },
    csv: "Surname,Last",
    issues: ["Surname table.duplicate_column"],
  },
  {
    why: "a key and a usual name",
    shape: { zip: PostalCode },
    csv: "ZIP,Postcode",
    issues: ["ZIP table.duplicate_column"],
  },
  {
    why: "a whole and its part",
    shape: { name: PersonName },
    csv: "Name,Surname",
    issues: ["Name table.duplicate_column"],
  },
  {
    why: "a total and an amount",
    shape: { total: Money },
    csv: "Total,Amount",
    issues: ["Total table.duplicate_column"],
  },
  { why: "a damaged header", shape: { a: text(), b: text() }, csv: 'a,"b\n1,2', issues: ["table.broken_quote"] },
])("refuses a file with $why", async ({ shape, csv, issues }) => {
  expect(await refusalOf(object(shape), csv)).toEqual(issues);
});

test("a missing column is called by the header that was asked for", async () => {
  const opened = await readTable(object({ a: text(), b: text() }), "a", { columns: { b: "Geburtsdatum" } });

  expect(opened._unsafeUnwrapErr().issues).toMatchObject([{ path: ["b"], field: "Geburtsdatum" }]);
});

test.each([
  { why: "a title that is a field's name", csv: "Email\nId,Email\n1,jo@example.com", line: 3 },
  { why: "a label", csv: "Email:,me@example.com\nNote,Email\n,jo@example.com", line: 3 },
  { why: "data that is a field's name", csv: "Email,Id\njo@example.com,note", line: 2 },
])("the header is found beside $why", async ({ csv, line }) => {
  const Entity = object({ email: EmailAddress, note: optional(text()) });

  expect(await linesOf(Entity, csv)).toEqual([[line, { email: "jo@example.com" }]]);
});

test("rows are never passed over for a wider header further down", async () => {
  const Entity = object({ a: text(), b: text(), c: optional(text()) });

  expect(await linesOf(Entity, "a,b\n1,2\na,b,c\n3,4,5")).toEqual([
    [2, { a: "1", b: "2" }],
    [3, "table.too_many_cells"],
    [4, "table.too_many_cells"],
  ]);
});

test.each([
  { shape: { total: Money }, csv: "Betrag,Amount", columns: { total: "Betrag" }, ignored: ["Amount"] },
  { shape: { name: PersonName }, csv: "Name,Surname", columns: { "name.last": "Surname" }, ignored: ["Name"] },
  { shape: { name: PersonName }, csv: "Name,Surname", columns: { name: "Name" }, ignored: ["Surname"] },
  { shape: { phone: PhoneNumber }, csv: "Phone,Mobile", columns: { phone: "Mobile" }, ignored: ["Phone"] },
])("$columns settles which of $csv is meant", async ({ shape, csv, columns, ignored }) => {
  expect(await readAll(object(shape), csv, { columns })).toMatchObject({ columns, ignored });
});

test("data that names a field by chance is not taken for the header", async () => {
  const Entity = object({ email: text(), phone: optional(text()) });

  expect(await verdicts(Entity, "Email,First choice,Second choice\na@example.com,email,phone")).toEqual([
    { email: "a@example.com" },
  ]);
  expect(await refusalOf(Entity, "Kunde,Kanal\n1,post\n2,email\n3,post")).toContain("email table.missing_column");
});
