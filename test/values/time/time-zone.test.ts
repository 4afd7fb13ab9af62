import { TimeZone } from "domain-primitives";
import { expect, test } from "vitest";
import { issuesOf } from "../../support/results.js";
import { verdictOf } from "./support.js";

const OTHER_NAMES = [
  "UTC",
  "Etc/UTC",
  "Etc/GMT+5",
  "Europe/Kyiv",
  "Europe/Kiev",
  "Asia/Kolkata",
  "Asia/Ho_Chi_Minh",
  "America/Argentina/Buenos_Aires",
  "America/Knox_IN",
  "US/Eastern",
  "Australia/NSW",
  "Mexico/BajaSur",
  "Egypt",
  "Singapore",
];

test("keeps every name, restores its capitals, and loads it", () => {
  const names = [...Intl.supportedValuesOf("timeZone"), ...OTHER_NAMES];
  expect(names.map((name) => verdictOf(TimeZone.tryCreate(name.toUpperCase())))).toEqual(names);
  expect(names.map((name) => verdictOf(TimeZone.fromJSON(name)))).toEqual(names);
});

test("forgives spaces", () => {
  expect(verdictOf(TimeZone.tryCreate(" america / new york "))).toBe("America/New_York");
});

test.each(["BST", "EST", "CEST", "ChST", "GMT", "Z", "EST5EDT", "+02:00", "−0500", "UTC+2", "GMT -5"])(
  "refuses %s, which is no place",
  (input) => {
    const message = "Name a place instead of an offset or an abbreviation, as in Europe/Paris";
    expect(issuesOf(TimeZone.tryCreate(input))).toMatchObject([{ code: "time_zone.not_a_place", message }]);
  },
);

test.each(["Mars/Olympus", "Paris", "Europe", "Europe/", "SystemV/EST5", "Factory", "Pacific Standard Time"])(
  "does not know %s",
  (input) => {
    const message = "Enter a known time zone, as in Europe/Paris";
    expect(issuesOf(TimeZone.tryCreate(input))).toMatchObject([{ code: "time_zone.unknown", message }]);
  },
);

test("loads a zone that only a later runtime knows, but nothing in another form", () => {
  const stored = ["America/New_Town", "europe/paris", "BST", "+02:00", 2];
  expect(stored.map((json) => TimeZone.fromJSON(json).isOk())).toEqual([true, false, false, false, false]);
});
