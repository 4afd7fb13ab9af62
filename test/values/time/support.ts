import fc from "fast-check";
import { Temporal } from "temporal-polyfill";

/** Options that make today 15 June 2026. */
export const TODAY = { now: new Date("2026-06-15T12:00:00Z"), timeZone: "UTC" };

/** The extremes of offset, and zones whose clocks change at midnight, by half an hour or by a whole day. */
export const ZONES = [
  "UTC",
  "Pacific/Kiritimati",
  "Pacific/Pago_Pago",
  "Pacific/Apia",
  "America/Los_Angeles",
  "America/Sao_Paulo",
  "America/Havana",
  "Europe/Berlin",
  "Asia/Kathmandu",
  "Australia/Lord_Howe",
];

export const anyZone = fc.constantFrom(...ZONES);

/** A `Date` between two instants. */
export const anyDate = (min, max) => fc.date({ min: new Date(min), max: new Date(max), noInvalidDate: true });

/** A `Temporal.PlainDate` of the years 1 to 9999. */
export const anyDay = anyDate("0001-01-01", "9999-12-31").map((date) => dayIn(date, "UTC"));

/** The day of a `Date` in a zone, by Temporal. */
export const dayIn = (date, zone) =>
  Temporal.Instant.fromEpochMilliseconds(date.getTime()).toZonedDateTimeISO(zone).toPlainDate();

/** A result's JSON, or else the code of its first issue. */
export const verdictOf = (result) => (result.isOk() ? result.value.toJSON() : result.error.issues[0].code);

/** Locales of many scripts, date orders and ways to inflect a month. */
export const LOCALES = `
  en-US en-GB en-CA en-IN de de-AT fr fr-CA es es-MX pt-BR pt-PT it nl sv da nb fi is pl cs sk hu ro bg ru uk el tr az kk
  ka hy he ar ar-EG ur hi bn mr ta te ne vi id ja zh zh-TW ko ca eu lt lv et sl hr sr sw am mn my km cy th-u-ca-gregory`
  .trim()
  .split(/\s+/);
