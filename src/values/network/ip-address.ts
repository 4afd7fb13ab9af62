import { requireOneOf } from "../../core/options.js";
import type { ParseOptions } from "../../core/parser.js";
import { refuser, type Outcome, type Refusal } from "../../core/refusal.js";
import { readText } from "../../core/text.js";
import { valueClass } from "../../core/value-class.js";
import { TextValue } from "../../core/value.js";
import { isLoopback, isPrivate, isPublic } from "./ip-registry.js";
import { bytesOf, isIp, prefixOf, printIpv6 } from "./ip.js";

/** What `IpAddress` accepts. */
export interface IpAddressOptions extends ParseOptions {
  /** Accept only this version. */
  readonly version?: 4 | 6 | undefined;
  /** Accept an IPv6 zone, as in `fe80::1%eth0`. */
  readonly allowZone?: boolean | undefined;
}

/** The English messages of `IpAddress`. */
export const ipMessages = {
  "ip.invalid_v4": "Enter four numbers with dots, as in 192.0.2.1",
  "ip.invalid_v6": "Enter eight groups of hex digits, or fewer with one ::, as in 2001:db8::1",
  "ip.invalid_character": "Write the IP address as in 192.0.2.1 or 2001:db8::1",
  "ip.out_of_range": "Use numbers from 0 to 255",
  "ip.leading_zeros": "Remove the zeros at the start of each number",
  "ip.port": "Enter the address without a port",
  "ip.brackets": "Remove the brackets from the address",
  "ip.prefix": "Remove the / and the prefix length from the address",
  "ip.zone": "Enter the address without the % and zone",
  "ip.invalid_zone": "Check the zone after the %, as in fe80::1%eth0",
  "ip.wrong_version": ({ version }: { version: 4 | 6 }): string => `Enter an IPv${version} address`,
};

const refuse = refuser(ipMessages);

/** The unreserved characters of RFC 6874, section 2. */
const ZONE = /^[\w.~-]{1,64}$/;

/** validator judges the syntax but gives no reason, so the reason is found here. */
function explain(text: string): Refusal {
  if (!/^[\da-f:.]+$/i.test(text)) {
    if (text.includes("]:")) return refuse("ip.port");
    if (text.startsWith("[")) return refuse("ip.brackets");
    return refuse(/^[\da-f:.]+\/\d+$/i.test(text) ? "ip.prefix" : "ip.invalid_character");
  }
  if (/^\d*\.[\d.]*:\d+$/.test(text)) return refuse("ip.port");
  const quad = /(?:^|:)((?:\d+\.){3}\d+)$/.exec(text)?.[1];
  if (quad && /\b0\d/.test(quad)) return refuse("ip.leading_zeros");
  if (quad && !isIp(quad, 4)) return refuse("ip.out_of_range");
  return refuse(text.includes(":") ? "ip.invalid_v6" : "ip.invalid_v4");
}

// The fast paths, which take under half of validator's time: a dotted quad, and IPv6 that is spelled as it is stored
// since its only zeros are the two or more groups behind one "::".
const COMMON_V4 = /^(?:[1-9]?\d\.|1\d\d\.|2[0-4]\d\.|25[0-5]\.){3}(?:[1-9]?\d|1\d\d|2[0-4]\d|25[0-5])$/;
const COMMON_V6 = /^(?:[1-9a-f][\da-f]{0,3}:){1,4}(?::[1-9a-f][\da-f]{0,3}){1,2}$/;

function readAddress(input: unknown, { version, allowZone }: IpAddressOptions): Outcome<string> {
  if (typeof input === "string") {
    if (version !== 6 && COMMON_V4.test(input)) return input;
    if (version !== 4 && COMMON_V6.test(input)) return input;
  }
  const text = readText(input);
  if (typeof text !== "string") return text;
  const percent = text.indexOf("%");
  const address = percent < 0 ? text : text.slice(0, percent);
  const typedVersion = address.includes(":") ? 6 : 4;
  if (!isIp(address, typedVersion)) return explain(address);
  if (version && version !== typedVersion) return refuse("ip.wrong_version", { version });

  const zone = text.slice(address.length);
  if (zone && (!allowZone || typedVersion === 4)) return refuse("ip.zone");
  if (zone && !ZONE.test(zone.slice(1))) return refuse("ip.invalid_zone");
  return typedVersion === 4 ? address : printIpv6(address) + zone;
}

/**
 * An IPv4 address as a dotted quad, or an IPv6 address as RFC 5952 spells it.
 *
 * An IPv4-mapped address (`::ffff:192.0.2.1`) has `version` 6, but the `is…` members treat it as its IPv4 address.
 *
 * @example
 * IpAddress.tryCreate("2001:0DB8:0:0:0:0:0:1").map(String); // ok("2001:db8::1")
 */
export class IpAddress extends valueClass<IpAddress, string, IpAddressOptions, typeof TextValue>(TextValue, {
  name: "IpAddress",
  field: "ipAddress",
  options: { version: "setting", allowZone: "permission" },
  // PostgreSQL's inet has no zones.
  stored: ({ version, allowZone }) => ({ kind: allowZone && version !== 4 ? "text" : "ip", maxLength: 110 }),
  headers: ["IP", "IP address"],
  reader: (options) => {
    requireOneOf("version", options.version, [4, 6]);
    return (input) => readAddress(input, options);
  },
  load: (json) => readAddress(json, { allowZone: true }),
  create: (seal, value): IpAddress => new IpAddress(seal, value),
  schema: ({ version, allowZone }) => {
    const examples = [version === 6 ? "2001:db8::1" : "192.0.2.1"];
    // JSON Schema's ipv6 format has no zones.
    if (allowZone && version !== 4) return { type: "string", maxLength: 110, examples };
    const formats = version ? { format: `ipv${version}` } : { anyOf: [{ format: "ipv4" }, { format: "ipv6" }] };
    return { type: "string", ...formats, maxLength: 45, examples };
  },
}) {
  static override readonly name = "IpAddress";
  declare static readonly "~messages": typeof ipMessages;
  declare readonly "~brand": "IpAddress";

  /** 4 or 6. */
  get version(): 4 | 6 {
    return this.value.includes(":") ? 6 : 4;
  }

  /** Whether it means "this machine": `127.0.0.0/8` or `::1`. */
  get isLoopback(): boolean {
    return isLoopback(this.value);
  }

  /** Whether it is set aside for private networks (RFC 1918, RFC 4193). An address may be neither private nor public. */
  get isPrivate(): boolean {
    return isPrivate(this.value);
  }

  /** Whether IANA's special-purpose registries count it as globally reachable. Multicast is not. */
  get isPublic(): boolean {
    return isPublic(this.value);
  }

  /** Whether it lies in a block such as `10.0.0.0/8`. Throws a `RangeError` if `cidr` is not one. */
  isInSubnet(cidr: string): boolean {
    const [, network = "", bits] = /^([^/]+)\/(0|[1-9]\d*)$/.exec(cidr) ?? [];
    if (!(isIp(network, 4) ? Number(bits) <= 32 : isIp(network, 6) && Number(bits) <= 128)) {
      throw new RangeError('cidr must be an address and a prefix length, such as "10.0.0.0/8"');
    }
    return prefixOf(this.value).startsWith(prefixOf(cidr));
  }

  /** The 4 or 16 bytes, in network order. */
  toBytes(): Uint8Array {
    return bytesOf(this.value);
  }
}
