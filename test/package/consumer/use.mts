// Uses the ESM build together with the CJS build, as a program with mixed dependencies does.
import { array, EmailAddress, Money, PhoneNumber, ValidationReport } from "domain-primitives";
import { de } from "domain-primitives/locales";
import { pack } from "./one-language.mjs";
import { informal } from "./packs.cjs";
import { email, Guest } from "./required.cjs";
import { openPrices } from "./shop.mjs";

function demand(actual: unknown, expected: unknown): void {
  if (actual !== expected) throw new Error(`Expected ${String(expected)}, but got ${String(actual)}`);
}

demand(email instanceof EmailAddress, false);
demand(EmailAddress.is(email), true);
demand(EmailAddress.createOrThrow(email).equals(email), true);
demand(EmailAddress.name, "EmailAddress");
demand(PhoneNumber.createOrThrow("+1 202 555 0142").format("national"), "(202) 555-0142");

const Guests = array(Guest);
const guests = Guests.createOrThrow([{ email: "Jo@Example.com", phone: "(202) 555-0142" }]);
demand(JSON.stringify(guests), '[{"email":"Jo@example.com","phone":"+12025550142"}]');

const report = Guests.tryCreate([{ phone: "+12025550142" }])._unsafeUnwrapErr();
demand(report.toSingleMessage(), "[0].email: Fill in this field");
demand(report.localize(de).issues[0].message, de.required);
demand(report.localize(pack).issues[0].message, de.required);
demand(report.localize(informal).issues[0].message, "Fülle dieses Feld aus");

// What another entry point makes is an instance of the main entry's classes.
const prices = await openPrices("GTIN,Price\n96385074,12.50 EUR\n");
if (prices.isErr()) throw new Error(prices.error.toBulletList());
const totals: string[] = [];
for await (const { result } of prices.value.rows) {
  if (result.isOk() && result.value.price instanceof Money) totals.push(result.value.price.amount);
}
demand(totals.join(), "12.50");
const headless = await openPrices("");
demand(headless.isErr() && headless.error instanceof ValidationReport, true);
