import { refuser, type Outcome, type Refusal } from "../../core/refusal.js";
import { versionOf, withoutZone } from "./ip-bits.js";
import { isIp, printIpv6 } from "./ip-text.js";

/** The English messages of an IP address, alone or in a network. */
export const ipMessages = {
  "ip.invalid_v4": "Enter four numbers with dots between them, as in 192.0.2.1",
  "ip.invalid_v6": "Enter eight groups of hex digits, or fewer with one ::, as in 2001:db8::1",
  "ip.invalid_character": "Write the IP address as in 192.0.2.1 or 2001:db8::1",
  "ip.out_of_range": "Use numbers from 0 to 255",
  "ip.leading_zeros": "Remove the zeros at the start of each number",
  "ip.port": "Enter the address without a port",
  "ip.brackets": "Remove the brackets from the address",
  "ip.prefix": "Remove the / and the prefix length from the address",
  "ip.zone": "Enter the address without the % and zone",
  "ip.invalid_zone": "Name a network interface after the %, as in fe80::1%eth0",
  "ip.wrong_version": ({ version }: { version: 4 | 6 }): string => `Enter an IPv${version} address`,
};

const refuse = /* @__PURE__ */ refuser(ipMessages);

/** Which addresses are read. */
export interface IpPolicy {
  readonly version?: 4 | 6 | undefined;
  readonly allowZone?: boolean | undefined;
}

/** No standard limits a zone. This is four times the longest name that Linux gives an interface. */
export const MAX_ZONE_LENGTH = 64;

/** The unreserved characters of RFC 6874, section 2. */
const ZONE = /^[\w.~-]+$/;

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

/** Reads trimmed text as an address, and gives its one spelling. */
export function readIp(text: string, { version, allowZone }: IpPolicy): Outcome<string> {
  const address = withoutZone(text);
  const typedVersion = versionOf(address);
  if (!isIp(address, typedVersion)) return explain(address);
  if (version && version !== typedVersion) return refuse("ip.wrong_version", { version });

  const printed = typedVersion === 4 ? address : printIpv6(address);
  if (address === text) return printed;
  if (!allowZone || typedVersion === 4) return refuse("ip.zone");
  const zone = text.slice(address.length + 1);
  return zone.length <= MAX_ZONE_LENGTH && ZONE.test(zone) ? `${printed}%${zone}` : refuse("ip.invalid_zone");
}
