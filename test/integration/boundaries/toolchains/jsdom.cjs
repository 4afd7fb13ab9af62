// A user's test, as jest runs it with jsdom. That environment has no TextEncoder or structuredClone.
/* eslint-disable @typescript-eslint/no-require-imports */
const library = require("domain-primitives");
const { de } = require("domain-primitives/locales/de");
const { maxLength } = require("domain-primitives/rules");
const { readTable } = require("domain-primitives/table");

const { DateOnlyRange, EmailAddress, IpNetwork, Money, object, PhoneNumber, text, VatNumber, WebsiteUrl } = library;

test.each([
  [EmailAddress, "Иван@Bücher.de", "Иван@bücher.de"],
  [WebsiteUrl, "https://München.de/ü", "https://xn--mnchen-3ya.de/%C3%BC"],
  [IpNetwork, "2001:0DB8::/32", "2001:db8::/32"],
  [PhoneNumber, "+1 202 555 0142", "+12025550142"],
  [VatNumber, "de 136 695 976", "DE136695976"],
  [Money, "€12.50", { amount: "12.50", currency: "EUR" }],
])("reads %p from %s", (Type, input, json) => {
  expect(Type.createOrThrow(input).toJSON()).toEqual(json);
});

test("reads jsdom's own FormData, and translates a report", () => {
  document.body.innerHTML = '<form><input name="email" value=""><input name="note" value="é"></form>';
  const Form = object({ email: EmailAddress, note: text(maxLength(1)) });
  const { issues } = Form.tryCreate(new FormData(document.forms[0])).error.localize(de);

  expect(issues).toMatchObject([{ field: "email", message: de.required }]);
});

test("reads a table from text", async () => {
  const opened = await readTable(object({ email: EmailAddress }), "Email\njo@example.com\n");
  const { value: row } = await opened.value.rows.next();

  expect(row.result.value.email.key).toBe("jo@example.com");
});

// The one line of set-up that docs/ranges.md gives.
expect.addEqualityTesters([(a, b) => (DateOnlyRange.is(a) && DateOnlyRange.is(b) ? a.equals(b) : undefined)]);

test("toEqual compares entities that hold an open range", () => {
  const Contract = object({ term: DateOnlyRange });
  const since = (start) => Contract.createOrThrow({ term: { start } });

  expect(since("2031-05-15")).toEqual(since("2031-05-15"));
  expect(since("2031-05-15")).toStrictEqual(since("2031-05-15"));
  expect(since("2031-05-15")).not.toEqual(since("2031-05-16"));
});
