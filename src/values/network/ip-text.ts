import importedIsIp from "validator/lib/isIP.js";
import { unwrapDefault } from "../../core/interop.js";
import { HIDDEN } from "../../core/value.js";
import { ADDRESS_BITS, blockOf, bytesOf, versionOf, withoutZone, type Block } from "./ip-bits.js";

const isIpAddress = /* @__PURE__ */ unwrapDefault(importedIsIp);

/** The longest spelling of an address: six groups and a dotted quad. */
export const MAX_ADDRESS_LENGTH = 45;

const IPV4_BYTES = 4;

/** Whether text is an address of that version. validator's zones are not used: it refuses real ones, such as `br-0`. */
export function isIp(text: string, version: 4 | 6): boolean {
  return version === 4 ? isIpAddress(text, "4") : !text.includes("%") && isIpAddress(text, "6");
}

/** The block that a programmer named, as in `10.0.0.0/8`, if it is one. Bits after the prefix are ignored. */
export function blockNamed(cidr: string): Block | undefined {
  const [, address = "", prefixLength] = /^([^/]+)\/(0|[1-9]\d*)$/.exec(cidr) ?? [];
  const version = versionOf(address);
  return isIp(address, version) && Number(prefixLength) <= ADDRESS_BITS[version] ? blockOf(cidr) : undefined;
}

/** A group that starts with a zero, a capital, a dotted quad, the IPv4-mapped block, or a `::` for one group alone. */
const MAY_NEED_RESPELLING = /\b0|[A-F.]|^::ffff|^(?=(?:\w*:){7}).*::/;

/** The one spelling of an IPv6 address. `URL` follows RFC 5952, but for the dotted quad of its section 5. */
export function printIpv6(address: string): string {
  if (!MAY_NEED_RESPELLING.test(address)) return address;
  const printed = new URL(`http://[${address}]`).hostname.slice(1, -1);
  const isMapped = /^::ffff:\w+:\w+$/.test(printed);
  return isMapped ? `::ffff:${bytesOf(printed).slice(-IPV4_BYTES).join(".")}` : printed;
}

/** An address in its one spelling, with only its first two numbers or groups, which name no more than a provider. */
export function maskIp(address: string): string {
  const bare = withoutZone(address);
  if (bare.includes(".")) return [...bare.split(".", 2), HIDDEN, HIDDEN].join(".");
  const [first = "", second = ""] = bare.split(":");
  return `${first}:${second}:${HIDDEN}`;
}
