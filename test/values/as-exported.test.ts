// The damage that spreadsheets and scripts do to numbers is the same for every type that is made of digits.
import { Gtin, object, PhoneNumber, PostalAddress, PostalCode, VatNumber } from "domain-primitives";
import { expect, test } from "vitest";
import { codesOf } from "../support/results.js";
import { verdicts } from "../table/support.js";

const verdictOf = (result) => (result.isOk() ? String(result.value) : codesOf(result).join());

test.each([
  ["1712345678.000", "DE", "+491712345678"],
  ["1712345678,000000", "DE", "+491712345678"],
  ["01712345678.0", "DE", "+491712345678"],
  ["00491712345678.0", "DE", "+491712345678"],
  ["+49 1712345678.0", "DE", "+491712345678"],
  ["0612345678.0", "IT", "+390612345678"],
  ["030.23125.0", "DE", "+4930231250"],
  ["030 23125.00", "DE", "+49302312500"],
  ["+1.2025550100", "US", "+12025550100"],
  ["030 231254 (-55)", "DE", "phone.multiple"],
  ["030 231254...56", "DE", "phone.multiple"],
])("the phone number %s in %s is %s", (input, defaultCountry, expected) => {
  expect(verdictOf(PhoneNumber.tryCreate(input, { defaultCountry }))).toBe(expected);
});

test.each([
  ["2134.00000", "US", "postal_code.leading_zeros"],
  ["02134.0", "US", "02134"],
  ["90210.000", "US", "90210"],
  ["10115.000000", "DE", "10115"],
  ["90210.0000", "US", "90210-0000"],
  ["69900.000", "BR", "69900-000"],
  ["69.900.000", "BR", "69900-000"],
  ["1100.000", "PT", "1100-000"],
  ["100.0000", "JP", "100-0000"],
  ["28.000", "ES", "28000"],
  ["101.000", "RU", "101000"],
])("the postal code %s in %s is %s", (input, country, expected) => {
  expect(verdictOf(PostalCode.tryCreate(input, { country }))).toBe(expected);
});

test.each([
  ["136695976.0", "DE", "DE136695976"],
  ["18547290.0", "RO", "RO18547290"],
  ["1854729.0", "RO", "RO1854729"],
  ["VAT No. GB 980 7806 84", undefined, "GB980780684"],
  ["UK980780684", undefined, "GB980780684"],
])("the VAT number %s in %s is %s", (input, country, expected) => {
  expect(verdictOf(VatNumber.tryCreate(input, { country }))).toBe(expected);
});

test("a barcode from a decimal column is read", () => {
  expect(verdictOf(Gtin.tryCreate("4006381333931.0000"))).toBe("4006381333931");
});

test.each([
  ["CSV", "ZIP\n2134\n2134.0\n21"],
  ["a workbook", [["ZIP"], [2134], ["2134.0"], ["21"]]],
])("a postal code that lost its zeros in %s is named, or mended with padZeros", async (_source, source) => {
  const row = (options) => object({ zip: PostalCode.with({ country: "US", ...options }) });
  const [lost, wrong] = ["ZIP postal_code.leading_zeros", "ZIP postal_code.invalid_format"];
  const mended = { zip: { country: "US", value: "02134" } };

  expect(await verdicts(row({}), source)).toEqual([lost, lost, wrong]);
  expect(await verdicts(row({ padZeros: true }), source)).toEqual([mended, mended, wrong]);
});

test("an address's lost zeros are named at their column", async () => {
  const csv = "Street,City,ZIP,Country\nHauptstr. 1,Dresden,1067,Germany";
  expect(await verdicts(object({ address: PostalAddress }), csv)).toEqual(["ZIP postal_code.leading_zeros"]);
});
