import { BlockList, isIP, SocketAddress } from "node:net";
import { IpAddress } from "domain-primitives";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { holds } from "../../support/property.js";
import { codesOf, issuesOf } from "../../support/results.js";
import { countCalls, expectStable, textOf, verdictOf } from "./support.js";

const zoned = { allowZone: true };
const ip = (input) => IpAddress.createOrThrow(input, zoned);

describe("accepts", () => {
  test.each([
    ["a dotted quad", " 192.0.2.1\n", "192.0.2.1", { version: 4 }],
    ["capitals and leading zeros", "2001:0DB8:0:0:0:0:0:0001", "2001:db8::1", { version: 6 }],
    ["two runs of zeros, of which the first is cut", "2001:db8:0:0:1:0:0:1", "2001:db8::1:0:0:1"],
    ["two runs of zeros, of which the longer is cut", "1:0:0:1:0:0:0:1", "1:0:0:1::1"],
    ["one zero, which is not cut", "1:2:3::5:6:7:8", "1:2:3:0:5:6:7:8"],
    ["zeros at the end", "1:0:0:0:0:0:0:0", "1::"],
    ["zeros alone", "0::0", "::"],
    ["a mapped address", "::FFFF:c000:201", "::ffff:192.0.2.1"],
    ["ffff that is no mapping", "1::ffff:192.0.2.1", "1::ffff:c000:201"],
    ["an IPv4-compatible address", "::192.0.2.1", "::c000:201"],
    ["a zone, in its case", "FE80::1%Br-0.1_~", "fe80::1%Br-0.1_~", zoned],
    ["a zone of 64 characters", `fe80::1%${"a".repeat(64)}`, `fe80::1%${"a".repeat(64)}`, zoned],
  ])("%s", (_, input, stored, options?) => {
    const address = IpAddress.createOrThrow(input, options);

    expect([address.value, address.key]).toEqual([stored, stored]);
    expectStable(IpAddress, address, options);
  });
});

describe("refuses", () => {
  test.each([
    ["192.0.2", "invalid_v4", "Enter four numbers with dots between them, as in 192.0.2.1"],
    ["1::2::3", "invalid_v6", "Enter eight groups of hex digits, or fewer with one ::, as in 2001:db8::1"],
    ["example.com", "invalid_character", "Write the IP address as in 192.0.2.1 or 2001:db8::1"],
    ["192.0.2.256", "out_of_range", "Use numbers from 0 to 255"],
    ["192.0.2.01", "leading_zeros", "Remove the zeros at the start of each number"],
    ["192.0.2.1:80", "port", "Enter the address without a port"],
    ["[::1]", "brackets", "Remove the brackets from the address"],
    ["192.0.2.0/24", "prefix", "Remove the / and the prefix length from the address"],
    ["fe80::1%eth0", "zone", "Enter the address without the % and zone"],
    ["fe80::1%", "invalid_zone", "Name a network interface after the %, as in fe80::1%eth0", zoned],
    ["::ffff:192.0.2.1", "wrong_version", "Enter an IPv4 address", { version: 4 }, { version: 4 }],
    ["192.0.2.1", "wrong_version", "Enter an IPv6 address", { version: 6 }, { version: 6 }],
  ])("%s as %s", (input, cause, message, options?, params = {}) => {
    expect(issuesOf(IpAddress.tryCreate(input, options))).toEqual([
      { code: `ip.${cause}`, path: [], field: "ipAddress", message, params },
    ]);
  });

  test.each([
    ["a blank", "", "required"],
    ["a number", 3221225985, "wrong_type"],
    ["a list that prints as an address", ["192.0.2.1"], "wrong_type"],
    ["a port with a letter", "192.0.2.1:80a", "ip.invalid_v6"],
    ["1,025 characters", "1".repeat(1025), "too_long"],
    ["an empty number", "255.100..1", "ip.invalid_v4"],
    ["five numbers", "192.0.2.1.300", "ip.invalid_v4"],
    ["five numbers, the first past 255", "300.0.2.1.1", "ip.invalid_v4"],
    ["a group after a mapped address", "::ffff:192.0.2.1:80", "ip.invalid_v6"],
    ["a port and a path", "192.0.2.1:80/index", "ip.invalid_character"],
    ["two groups", "1:80", "ip.invalid_v6"],
    ["a port after brackets", "[::1]:80", "ip.port"],
    ["an IPv6 block", "2001:DB8::/32", "ip.prefix"],
    ["a URL", "http://192.0.2.1/1", "ip.invalid_character"],
    ["a path", "192.0.2.1/1a", "ip.invalid_character"],
    ["a mapped number past 255", "::ffff:999.0.2.1", "ip.out_of_range"],
    ["a mapped number with a zero", "::ffff:010.0.2.1", "ip.leading_zeros"],
    ["a zone on IPv4", "192.0.2.1%eth0", "ip.zone"],
    ["a zone alone", "%eth0", "ip.invalid_character"],
    ["two zones", "fe80::1%a%b", "ip.invalid_zone"],
    ["a zone of 65 characters", `fe80::1%${"a".repeat(65)}`, "ip.invalid_zone"],
  ])("%s", (_, input, code) => {
    expect(codesOf(IpAddress.tryCreate(input, zoned))).toEqual([code]);
  });

  test("a version that is none, by throwing", () => {
    expect(() => IpAddress.with({ version: "4" })).toThrow(new RangeError("version must be one of [4,6]"));
  });
});

describe("a value", () => {
  // The edges of each block of the registries, from within and without.
  const KINDS = {
    loopback: "127.0.0.0 127.255.255.255 ::1 ::1%lo ::ffff:127.0.0.1",
    private: `10.0.0.0 10.255.255.255 172.16.0.0 172.31.255.255 192.168.0.0 192.168.255.255 fc00:: fdff::1
      ::ffff:10.0.0.1`,
    public: `1.0.0.0 9.255.255.255 11.0.0.0 100.63.255.255 100.128.0.0 126.255.255.255 128.0.0.0 169.253.255.255
      169.255.0.0 172.15.255.255 172.32.0.0 192.0.0.9 192.0.0.10 192.0.1.0 192.0.3.0 192.88.98.255 192.169.0.0
      198.17.255.255 198.20.0.0 198.51.101.0 203.0.112.255 223.255.255.255 2000:: 2001:1::1 2001:1::2 2001:1::3
      2001:3::1 2001:4:112::1 2001:20::1 2001:3f::1 2001:200:: 2001:db9:: 2003:: 3fff:1000:: ::ffff:8.8.8.8
      64:ff9b::8.8.8.8`,
    special: `0.0.0.0 0.255.255.255 100.64.0.0 100.127.255.255 169.254.0.0 169.254.255.255 192.0.0.8 192.0.0.11
      192.0.2.255 192.88.99.1 198.18.0.0 198.19.255.255 198.51.100.1 203.0.113.1 224.0.0.0 240.0.0.0 255.255.255.255
      :: ::2 ::8.8.8.8 100::1 64:ff9b::10.0.0.1 64:ff9b:1::1 2001::1 2001:1::4 2001:2::1 2001:10::1 2001:1ff::1
      2001:db8::1 2002:808:808::1 3fff:fff::1 5f00::1 fe00:: fe80::1 ff0e::1`,
  };

  test.each(Object.entries(KINDS).flatMap(([kind, list]) => list.split(/\s+/).map((address) => [address, kind])))(
    "%s is %s",
    (address, kind) => {
      const { isLoopback, isPrivate, isPublic } = ip(address);

      expect([isLoopback, isPrivate, isPublic]).toEqual([kind === "loopback", kind === "private", kind === "public"]);
    },
  );

  test.each([
    ["192.0.2.1", 4, [192, 0, 2, 1]],
    ["::ffff:192.0.2.1", 6, [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 255, 255, 192, 0, 2, 1]],
    ["fe80::102%eth0.1", 6, [254, 128, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 2]],
    ["::ffff:192.0.2.1%eth0", 6, [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 255, 255, 192, 0, 2, 1]],
  ])("%s has a version and bytes", (address, version, bytes) => {
    expect([ip(address).version, ip(address).toBytes()]).toEqual([version, Uint8Array.from(bytes)]);
  });

  test.each([
    ["10.1.2.3", "10.9.9.9/8", true],
    ["10.1.2.3", "10.1.2.3/32", true],
    ["::1", "::1/128", true],
    ["fe80::1%eth0", "fe80::/10", true],
    ["::ffff:10.1.2.3", "10.0.0.0/8", true],
    ["::ffff:10.1.2.3", "::ffff:10.0.0.0/104", true],
    ["10.1.2.3", "::ffff:0:0/96", true],
    ["11.1.2.3", "::ffff:10.0.0.0/104", false],
    ["10.1.2.3", "::ffff:0:0/95", false],
    ["::ffff:10.1.2.3", "::/0", false],
    ["::1", "0.0.0.0/0", false],
  ])("%s is in %s: %s", (address, cidr, expected) => {
    expect(ip(address).isInSubnet(cidr)).toBe(expected);
  });

  test.each([
    "10.0.0.0",
    "10.0.0.0/33",
    "::/129",
    "10.0.0.0/08",
    "10.0/8",
    "::/8/8",
    "/::/8",
    "fe80::%a/10",
    undefined,
  ])("throws for the subnet %s", (cidr) => {
    expect(() => ip("10.0.0.1").isInSubnet(cidr)).toThrow(
      new RangeError('cidr must be an address and a prefix length, such as "10.0.0.0/8"'),
    );
  });

  test.each([
    ["2001:DB8:0::1", "2001:db8::1", true],
    ["::ffff:192.0.2.1", "192.0.2.1", false],
    ["fe80::1%eth0", "fe80::1%eth1", false],
  ])("%s equals %s: %s", (one, other, expected) => {
    expect(ip(one).equals(ip(other))).toBe(expected);
  });

  test.each([
    [{}, { anyOf: [{ format: "ipv4" }, { format: "ipv6" }], maxLength: 45, examples: ["192.0.2.1"] }],
    [{ version: 6 }, { format: "ipv6", maxLength: 45, examples: ["2001:db8::1"] }],
    [
      { version: 4, ...zoned },
      { format: "ipv4", maxLength: 45, examples: ["192.0.2.1"] },
    ],
    [zoned, { maxLength: 110, examples: ["192.0.2.1"] }],
  ])("has a JSON Schema under %j", (options, schema) => {
    const { jsonSchema } = IpAddress.with(options)["~standard"];

    expect(jsonSchema.output({ target: "draft-07" })).toEqual({ type: "string", ...schema });
  });
});

test.each([
  ["2001:db8::1", 0],
  ["2001:db8::ffff", 0],
  ["2001:DB8::1", 1],
])("%s is respelled by URL %d times", (address, calls) => {
  expect(countCalls(() => ip(address), URL.prototype, "hostname", "get")).toBe(calls);
});

test("the fast paths agree with the full path, which a leading space forces", () => {
  const joined = (parts, separator, minLength, maxLength) =>
    fc.array(parts, { minLength, maxLength }).map((chosen) => chosen.join(separator));
  const edges = fc.constantFrom("", "00", "01", "0", "249", "255", "256", "x", "1x", "1x1", "11x", "21x", "25x");
  const quads = joined(fc.oneof({ arbitrary: fc.nat(299), weight: 3 }, edges), ".", 3, 5);
  const groups = joined(fc.constantFrom("1", "db8", "ffff", "a0", "f00d", "0", "01", "A", "12345", "g"), ":", 0, 5);
  const compressed = fc.tuple(groups, groups).map((halves) => halves.join("::"));
  const anyOptions = fc.record({ version: fc.constantFrom(undefined, 4, 6), allowZone: fc.boolean() });

  holds(
    fc.property(fc.oneof(quads, compressed), anyOptions, (text, options) => {
      expect(verdictOf(IpAddress.tryCreate(text, options))).toBe(verdictOf(IpAddress.tryCreate(` ${text}`, options)));
    }),
    5000,
  );
});

describe("agrees with node:net", () => {
  const group = fc.oneof(fc.constantFrom(0, 0, 0, 0xffff), fc.nat(0xffff)).map((number) => number.toString(16));
  const ipv6 = fc.array(group, { minLength: 8, maxLength: 8 }).map((groups) => groups.join(":"));

  test("on what is an address", () => {
    const nearMisses = textOf(
      [":", "::", "1:", "0:", "aB:", "ffff", "12345", "1.2.3.4", ".", "255.", "256", "01", "0"],
      9,
    );

    holds(
      fc.property(fc.oneof(nearMisses, fc.ipV4Extended(), fc.ipV6()), (text) => {
        const result = IpAddress.tryCreate(text);

        expect(result.isOk() ? result.value.version : 0).toBe(isIP(text));
        if (result.isOk()) expectStable(IpAddress, result.value);
      }),
      2000,
    );
  });

  test("on how IPv6 is spelled", () => {
    holds(
      fc.property(fc.oneof(ipv6, fc.ipV6()), (text) => {
        const { address } = new SocketAddress({ address: text, family: "ipv6" });
        // Node still prints the IPv4-compatible addresses that RFC 4291 retired with dots.
        fc.pre(!/^::\d+\./.test(address));

        expect(ip(text).value).toBe(address);
      }),
      2000,
    );
  });

  test.each([
    ["ipv4", fc.ipV4(), 32],
    ["ipv6", ipv6.filter((text) => !text.startsWith("0:0:0:0:0:ffff")), 128],
  ])("on which %s subnets hold an address", (family, addresses, width) => {
    holds(
      fc.property(addresses, fc.nat(width - 1), fc.nat(width), (network, flipped, bits) => {
        // One bit away from the network, so that the prefix length decides.
        const bytes = Buffer.from(ip(network).toBytes());
        bytes[flipped >> 3] ^= 0x80 >> (flipped & 7);
        const address = width === 32 ? bytes.join(".") : bytes.toString("hex").match(/.{4}/g).join(":");
        fc.pre(!ip(address).value.startsWith("::ffff:"));
        const judge = new BlockList();
        judge.addSubnet(network, bits, family);

        expect(ip(address).isInSubnet(`${network}/${bits}`)).toBe(judge.check(address, family));
      }),
      1000,
    );
  });
});

test.each([
  ["192.0.2.1", "192.0.•••.•••"],
  ["2001:db8:1:2::3", "2001:db8:•••"],
  ["::1", "::•••"],
  ["::ffff:192.0.2.1", "::ffff:192.0.•••.•••"],
  ["fe80::1%eth0.7", "fe80::•••"],
])("masks %s as %s", (input, masked) => {
  expect(IpAddress.createOrThrow(input, { allowZone: true }).masked).toBe(masked);
});
