import { requireOneOf } from "../../core/options.js";
import type { ParseOptions } from "../../core/parser.js";
import type { Outcome } from "../../core/refusal.js";
import { readText } from "../../core/text.js";
import { valueClass } from "../../core/value-class.js";
import { TextValue } from "../../core/value.js";
import { blockOf, bytesOf, isWithin, versionOf } from "./ip-bits.js";
import type { IpNetwork } from "./ip-network.js";
import { isLoopback, isPrivate, isPublic } from "./ip-registry.js";
import { blockNamed, maskIp, MAX_ADDRESS_LENGTH } from "./ip-text.js";
import { MAX_ZONE_LENGTH, readIp, type ipMessages } from "./read-ip.js";

/** What `IpAddress` accepts. */
export interface IpAddressOptions extends ParseOptions {
  /** Accept only this version. */
  readonly version?: 4 | 6 | undefined;
  /** Accept an IPv6 zone, as in `fe80::1%eth0`. */
  readonly allowZone?: boolean | undefined;
}

const MAX_LENGTH_WITH_ZONE = MAX_ADDRESS_LENGTH + "%".length + MAX_ZONE_LENGTH;

// The fast paths, which take under half of validator's time: a dotted quad, and IPv6 that is spelled as it is stored
// since its only zeros are the two or more groups behind one "::".
const COMMON_V4 = /^(?:[1-9]?\d\.|1\d\d\.|2[0-4]\d\.|25[0-5]\.){3}(?:[1-9]?\d|1\d\d|2[0-4]\d|25[0-5])$/;
const COMMON_V6 = /^(?:[1-9a-f][\da-f]{0,3}:){1,4}(?::[1-9a-f][\da-f]{0,3}){1,2}$/;

function readAddress(input: unknown, options: IpAddressOptions): Outcome<string> {
  if (typeof input === "string") {
    if (options.version !== 6 && COMMON_V4.test(input)) return input;
    if (options.version !== 4 && COMMON_V6.test(input)) return input;
  }
  const text = readText(input);
  return typeof text === "string" ? readIp(text, options) : text;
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
  stored: ({ version, allowZone }) => ({
    kind: allowZone && version !== 4 ? "text" : "ip",
    maxLength: MAX_LENGTH_WITH_ZONE,
  }),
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
    if (allowZone && version !== 4) return { type: "string", maxLength: MAX_LENGTH_WITH_ZONE, examples };
    const formats = version ? { format: `ipv${version}` } : { anyOf: [{ format: "ipv4" }, { format: "ipv6" }] };
    return { type: "string", ...formats, maxLength: MAX_ADDRESS_LENGTH, examples };
  },
}) {
  declare static readonly "~messages": typeof ipMessages;
  declare readonly "~brand": "IpAddress";

  static override get name(): string {
    return "IpAddress";
  }

  /** 4 or 6. */
  get version(): 4 | 6 {
    return versionOf(this.value);
  }

  /** Its first two numbers or groups alone, as in `192.0.•••.•••` and `2001:db8:•••`. */
  override get masked(): string {
    return maskIp(this.value);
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

  /** Whether it lies in a network, such as `10.0.0.0/8`. Throws a `RangeError` for text that is not one. */
  isInSubnet(cidr: IpNetwork | string): boolean {
    const network = blockNamed(String(cidr));
    if (!network) throw new RangeError('cidr must be an address and a prefix length, such as "10.0.0.0/8"');
    return isWithin(blockOf(this.value), network);
  }

  /** The 4 or 16 bytes, in network order. */
  toBytes(): Uint8Array {
    return bytesOf(this.value);
  }
}
