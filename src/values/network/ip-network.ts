import { requireOneOf } from "../../core/options.js";
import type { ParseOptions } from "../../core/parser.js";
import { isRefusal, refuser, type Outcome } from "../../core/refusal.js";
import { readText } from "../../core/text.js";
import { valueClass } from "../../core/value-class.js";
import { TextValue } from "../../core/value.js";
import type { IpAddress } from "./ip-address.js";
import { ADDRESS_BITS, bitsOf, blockOf, isWithin, versionOf, type Block } from "./ip-bits.js";
import { blockNamed, isIp, maskIp, MAX_ADDRESS_LENGTH } from "./ip-text.js";
import { readIp, type ipMessages } from "./read-ip.js";

/** What `IpNetwork` accepts. */
export interface IpNetworkOptions extends ParseOptions {
  /** Accept only this version. */
  readonly version?: 4 | 6 | undefined;
}

/** The English messages of `IpNetwork`, beside those of its address. */
export const ipNetworkMessages = {
  "ip_network.missing_prefix": "Add a / and the prefix length, as in 192.0.2.0/24 or 2001:db8::/32",
  "ip_network.invalid_prefix": ({ max }: { max: number }): string =>
    `Enter a prefix length from 0 to ${max} after the /`,
  "ip_network.host_bits": "Enter the first address of the network, as in 192.0.2.0/24 and not 192.0.2.1/24",
};

const refuse = refuser(ipNetworkMessages);

const MAX_NETWORK_LENGTH = MAX_ADDRESS_LENGTH + "/128".length;

/** The prefix length that a netmask such as 255.255.255.0 stands for, if its ones all come before its zeros. */
function lengthOfNetmask(text: string): number | undefined {
  return isIp(text, 4) ? /^(1*)0*$/.exec(bitsOf(text))?.[1]?.length : undefined;
}

function readPrefixLength(text: string, version: 4 | 6): Outcome<number> {
  const max = ADDRESS_BITS[version];
  if (/^(?:0|[1-9]\d*)$/.test(text) && Number(text) <= max) return Number(text);
  return (version === 4 ? lengthOfNetmask(text) : undefined) ?? refuse("ip_network.invalid_prefix", { max });
}

function readNetwork(input: unknown, { version }: IpNetworkOptions): Outcome<string> {
  const text = readText(input);
  if (typeof text !== "string") return text;
  const slash = text.indexOf("/");
  const address = readIp(slash < 0 ? text : text.slice(0, slash).trimEnd(), { version });
  if (isRefusal(address)) return address;
  if (slash < 0) return refuse("ip_network.missing_prefix");
  const prefixLength = readPrefixLength(text.slice(slash + 1).trimStart(), versionOf(address));
  if (isRefusal(prefixLength)) return prefixLength;
  // 192.0.2.1/24 may mean the network, or be a slip for /32. To clear the bits would widen an allow-list unasked.
  return bitsOf(address).includes("1", prefixLength) ? refuse("ip_network.host_bits") : `${address}/${prefixLength}`;
}

/** The block of a method's argument. */
function requireBlock(other: IpAddress | IpNetwork | string): Block {
  const text = String(other);
  const block = isRefusal(readIp(text, { allowZone: true })) ? blockNamed(text) : blockOf(text);
  if (!block) throw new RangeError('other must be an address or a network, such as "192.0.2.1" or "10.0.0.0/8"');
  return block;
}

/**
 * A block of IP addresses in CIDR notation (RFC 4632; RFC 4291, section 2.3), such as `192.0.2.0/24`.
 *
 * The address must be the first of its block. `contains` and `overlaps` treat what is IPv4-mapped as IPv4.
 *
 * @example
 * IpNetwork.tryCreate("2001:0DB8:0::/32").map(String); // ok("2001:db8::/32")
 */
export class IpNetwork extends valueClass<IpNetwork, string, IpNetworkOptions, typeof TextValue>(TextValue, {
  name: "IpNetwork",
  field: "ipNetwork",
  options: { version: "setting" },
  stored: () => ({ kind: "network", maxLength: MAX_NETWORK_LENGTH }),
  headers: ["Network", "IP network", "Subnet", "CIDR"],
  reader: (options) => {
    requireOneOf("version", options.version, [4, 6]);
    return (input) => readNetwork(input, options);
  },
  load: (json) => readNetwork(json, {}),
  create: (seal, value): IpNetwork => new IpNetwork(seal, value),
  schema: ({ version }) => ({
    type: "string",
    pattern: `^${version === 4 ? "[0-9.]" : "[0-9A-Fa-f:.]"}+/[0-9]{1,3}$`,
    maxLength: MAX_NETWORK_LENGTH,
    examples: [version === 6 ? "2001:db8::/32" : "192.0.2.0/24"],
  }),
}) {
  declare static readonly "~messages": typeof ipNetworkMessages & typeof ipMessages;
  declare readonly "~brand": "IpNetwork";

  static override get name(): string {
    return "IpNetwork";
  }

  /** 4 or 6. */
  get version(): 4 | 6 {
    return versionOf(this.value);
  }

  /** How many leading bits its addresses share: the number after the slash. */
  get prefixLength(): number {
    return Number(this.value.slice(this.value.indexOf("/") + 1));
  }

  /** The start of its address and its prefix length, as in `192.0.•••.•••/24`. A small network is one household's. */
  override get masked(): string {
    return `${maskIp(this.value.slice(0, this.value.indexOf("/")))}/${this.prefixLength}`;
  }

  /** Whether an address, or all of another network, lies in it. Throws a `RangeError` for text that is neither. */
  contains(other: IpAddress | IpNetwork | string): boolean {
    return isWithin(requireBlock(other), blockOf(this.value));
  }

  /** Whether it shares an address with another network. Throws a `RangeError` for text that is not one. */
  overlaps(other: IpNetwork | string): boolean {
    const [ours, theirs] = [blockOf(this.value), requireBlock(other)];
    // Two blocks never share only a part of each.
    return isWithin(ours, theirs) || isWithin(theirs, ours);
  }
}
