import { MacAddress, text } from "domain-primitives";
import { macAddress } from "domain-primitives/rules";
import fc from "fast-check";
import validator from "validator";
import { expect, test } from "vitest";
import { holds } from "../../support/property.js";
import { codesOf, issuesOf } from "../../support/results.js";
import { expectStable } from "./support.js";

test.each([
  "00:00:5e:00:53:af",
  " 00-00-5E-00-53-AF\n",
  "00 00 5e 00 53 af",
  "00.00.5e.00.53.af",
  "0000.5e00.53af",
  "0000-5e00-53af",
  "00005e-0053af",
  "00005E0053AF",
  "００：００：５ｅ：００：５３：ＡＦ",
  "00–00–5e–00–53–af",
])("reads %j", (input) => {
  const address = MacAddress.createOrThrow(input);

  expect(address).toMatchObject({ value: "00:00:5e:00:53:af", masked: "00:00:5e:•••" });
  expectStable(MacAddress, address);
});

test.each([
  { why: "a letter past f", input: "00:00:5g:00:53:01", code: "hex.invalid_character" },
  { why: "line breaks", input: "00\n00\n5e\n00\n53\n01", code: "hex.invalid_character" },
  { why: "five octets", input: "00:00:5e:00:53", code: "hex.wrong_length" },
  { why: "64 bits", input: "02:00:5e:10:00:00:00:01", code: "hex.wrong_length" },
  { why: "a lost digit", input: "00:00:5e:00:53:0", code: "hex.wrong_length" },
  { why: "separators alone", input: ":::::", code: "hex.wrong_length" },
  { why: "mixed separators", input: "00:00:5e-00-53-01", code: "hex.wrong_grouping" },
  { why: "a digit in the wrong group", input: "000:0:5e:00:53:01", code: "hex.wrong_grouping" },
  { why: "a separator at the end", input: "00:00:5e:00:53:01:", code: "hex.wrong_grouping" },
  { why: "a number", input: 112233445566, code: "wrong_type" },
  { why: "a blank", input: "", code: "required" },
])("refuses $why", ({ input, code }) => {
  expect(codesOf(MacAddress.tryCreate(input))).toEqual([code]);
});

test("names the length and shows an example", () => {
  expect(issuesOf(MacAddress.tryCreate("00:00"))).toMatchObject([
    { field: "macAddress", message: "Enter exactly 12 digits and letters, as in 00:00:5e:00:53:01" },
  ]);
});

test.each([
  ["00:00:5e:00:53:03", false, false],
  ["01:00:5e:00:00:fb", true, false],
  ["02:42:ac:11:00:02", false, true],
  ["33:33:00:00:00:01", true, true],
  ["fc:ff:ff:ff:ff:ff", false, false],
  ["ff:ff:ff:ff:ff:ff", true, true],
])("%s is multicast: %s, and local: %s", (input, isMulticast, isLocal) => {
  expect(MacAddress.createOrThrow(input)).toMatchObject({ isMulticast, isLocal });
});

test("the rule, which shares the reader of groups, gives validator's verdicts", () => {
  const Checked = text({ trim: false }, macAddress());
  const grouped = fc
    .tuple(
      fc.constantFrom("5e", "0A5e", "00005e", "0", "5g"),
      fc.integer({ min: 1, max: 8 }),
      fc.constantFrom(...":-. _", ""),
    )
    .map(([group, count, separator]) => Array(count).fill(group).join(separator));
  let accepted = 0;
  holds(
    fc.property(grouped, fc.constantFrom("", "", "", ":", "-5e", "5e"), (start, end) => {
      const input = start + end;
      const expected = validator.isMACAddress(input) || validator.isMACAddress(input, { no_separators: true });
      accepted += Number(expected);

      expect(Checked.tryCreate(input).isOk()).toBe(expected);
    }),
    3000,
  );
  expect(accepted).toBeGreaterThan(50);
});
