import { BlockList } from "node:net";
import { IpAddress, IpNetwork, number, object, sibling } from "domain-primitives";
import fc from "fast-check";
import { expect, test } from "vitest";
import { holds } from "../../support/property.js";
import { codesOf, issuesOf, placesOf } from "../../support/results.js";
import { expectStable } from "./support.js";

const network = (text) => IpNetwork.createOrThrow(text);

test.each([
  ["192.0.2.0/24", "192.0.2.0/24", 4, 24],
  [" 10.0.0.0 / 8\n", "10.0.0.0/8", 4, 8],
  ["0.0.0.0/0", "0.0.0.0/0", 4, 0],
  ["192.0.2.1/32", "192.0.2.1/32", 4, 32],
  ["192.0.2.128/255.255.255.128", "192.0.2.128/25", 4, 25],
  ["0.0.0.0/0.0.0.0", "0.0.0.0/0", 4, 0],
  ["2001:0DB8:0:0::/32", "2001:db8::/32", 6, 32],
  ["2001:db8:8000::/33", "2001:db8:8000::/33", 6, 33],
  ["0::0/0", "::/0", 6, 0],
  ["::FFFF:c000:200/120", "::ffff:192.0.2.0/120", 6, 120],
])("reads %j as %s", (input, value, version, prefixLength) => {
  expect(network(input)).toMatchObject({ value, key: value, version, prefixLength });
  expectStable(IpNetwork, network(input));
});

test.each([
  ["192.0.2.0", "ip_network.missing_prefix"],
  ["192.0.2.1/24", "ip_network.host_bits"],
  ["192.0.2.128/24", "ip_network.host_bits"],
  ["128.0.0.0/0", "ip_network.host_bits"],
  ["2001:db8:8000::/32", "ip_network.host_bits"],
  ["::ffff:10.0.0.0/8", "ip_network.host_bits"],
  ["192.0.2.0/", "ip_network.invalid_prefix"],
  ["192.0.2.0/024", "ip_network.invalid_prefix"],
  ["192.0.2.0/+24", "ip_network.invalid_prefix"],
  ["192.0.2.0/24/24", "ip_network.invalid_prefix"],
  ["192.0.2.0/0.0.0.255", "ip_network.invalid_prefix"],
  ["192.0.2.0/255.0.255.0", "ip_network.invalid_prefix"],
  ["::/255.0.0.0", "ip_network.invalid_prefix"],
  ["010.0.0.0/8", "ip.leading_zeros"],
  ["10/8", "ip.invalid_v4"],
  ["256.0.0.0/8", "ip.out_of_range"],
  ["fe80::%eth0/64", "ip.zone"],
  ["[2001:db8::]/32", "ip.brackets"],
  ["10.0.0.0-10.0.0.255", "ip.invalid_character"],
  [" ", "required"],
  [24, "wrong_type"],
  ["1".repeat(1025), "too_long"],
])("refuses %#: %s", (input, code) => {
  expect(codesOf(IpNetwork.tryCreate(input))).toEqual([code]);
  expect(codesOf(IpNetwork.fromJSON(input))).toEqual([code]);
});

test.each([
  ["192.0.2.0/33", 32],
  ["::/129", 128],
])("names the longest prefix for %s", (input, max) => {
  expect(issuesOf(IpNetwork.tryCreate(input))).toMatchObject([
    { field: "ipNetwork", params: { max }, message: `Enter a prefix length from 0 to ${max} after the /` },
  ]);
});

test("takes its version from an option or a sibling", () => {
  const Route = object({ version: number(), to: IpNetwork.with({ version: sibling("version") }) });

  expect(codesOf(IpNetwork.tryCreate("::/0", { version: 4 }))).toEqual(["ip.wrong_version"]);
  expect(placesOf(Route.tryCreate(new URLSearchParams("version=6&to=::/0")))).toEqual([]);
  expect(placesOf(Route.tryCreate({ version: 6, to: "10.0.0.0/8" }))).toEqual(["to ip.wrong_version"]);
  expect(() => IpNetwork.with({ version: 5 })).toThrow("version must be one of [4,6]");
});

test.each([
  ["10.0.0.0/8", "10.255.255.255", true],
  ["10.0.0.0/8", "11.0.0.0", false],
  ["10.0.0.0/8", "::ffff:10.0.0.1", true],
  ["::ffff:10.0.0.0/104", "10.0.0.1", true],
  ["0.0.0.0/0", "::1", false],
  ["::/0", "10.0.0.1", false],
  ["fe80::/10", "fe80::1%eth0", true],
])("%s contains the address %s: %s", (cidr, text, expected) => {
  const address = IpAddress.createOrThrow(text, { allowZone: true });

  expect(network(cidr).contains(address)).toBe(expected);
  expect(network(cidr).contains(text)).toBe(expected);
  expect(address.isInSubnet(network(cidr))).toBe(expected);
});

test.each([
  { one: "10.0.0.0/8", other: "10.0.0.0/8", contains: true, overlaps: true },
  { one: "10.0.0.0/8", other: "10.1.0.0/16", contains: true, overlaps: true },
  { one: "10.0.0.0/16", other: "10.0.0.0/8", contains: false, overlaps: true },
  { one: "10.0.0.0/25", other: "10.0.0.128/25", contains: false, overlaps: false },
  { one: "0.0.0.0/0", other: "::/0", contains: false, overlaps: false },
  { one: "2001:db8::/32", other: "2001:db8:1::/48", contains: true, overlaps: true },
])("compares $one with $other", ({ one, other, contains, overlaps }) => {
  expect(network(one).contains(network(other))).toBe(contains);
  expect(network(one).overlaps(other)).toBe(overlaps);
  expect(network(other).overlaps(network(one))).toBe(overlaps);
});

test.each(["", "example.com", "10.0.0.0/33", undefined])("throws when asked whether it contains %j", (other) => {
  expect(() => network("0.0.0.0/0").contains(other)).toThrow(RangeError);
});

test("agrees with arithmetic on host bits, and with Node's BlockList on what it contains", () => {
  const quad = (number) => [24, 16, 8, 0].map((shift) => (number >>> shift) & 255).join(".");
  const word = fc.nat(2 ** 32 - 1);
  holds(
    fc.property(word, fc.nat(32), fc.nat(31), (address, length, flipped) => {
      const first = address - (address % 2 ** (32 - length));
      const near = quad(address ^ (1 << flipped));
      const judge = new BlockList();
      judge.addSubnet(quad(first), length);

      expect(IpNetwork.tryCreate(`${quad(address)}/${length}`).isOk()).toBe(address === first);
      expect(network(`${quad(first)}/${length}`).contains(near)).toBe(judge.check(near));
    }),
  );
});

test.each([
  ["192.0.2.8/29", "192.0.•••.•••/29"],
  ["2001:db8:1:2::/64", "2001:db8:•••/64"],
])("masks %s as %s", (input, masked) => {
  expect(network(input).masked).toBe(masked);
});
