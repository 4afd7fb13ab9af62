import { blockOf, isWithin, unwrapIpv4, type Block } from "./ip-bits.js";

// From IANA's IPv4 and IPv6 Special-Purpose Address Registries (RFC 6890), by their column "Globally Reachable".

const LOOPBACK = ["127.0.0.0/8", "::1/128"];

/** RFC 1918 and RFC 4193. */
const PRIVATE = ["10.0.0.0/8", "172.16.0.0/12", "192.168.0.0/16", "fc00::/7"];

/** All of IPv4, and the only IPv6 space that is allotted for global unicast. */
const ALLOTTED = ["0.0.0.0/0", "2000::/3"];

const NOT_GLOBAL = [
  "0.0.0.0/8", // "this network"
  "100.64.0.0/10", // carrier-grade NAT
  "169.254.0.0/16", // link-local
  "192.0.0.0/24", // IETF protocol assignments
  "192.0.2.0/24", // documentation
  "192.88.99.0/24", // 6to4 relays, deprecated
  "198.18.0.0/15", // benchmarking
  "198.51.100.0/24", // documentation
  "203.0.113.0/24", // documentation
  "224.0.0.0/3", // multicast, reserved and broadcast
  "2001::/23", // IETF protocol assignments, Teredo among them
  "2001:db8::/32", // documentation
  "2002::/16", // 6to4, which can wrap any IPv4 address
  "3fff::/20", // documentation
];

/** Anycast and other global services inside the blocks above. */
const GLOBAL_EXCEPTIONS = [
  "192.0.0.9/32",
  "192.0.0.10/32",
  "2001:1::1/128",
  "2001:1::2/127",
  "2001:3::/32",
  "2001:4:112::/48",
  "2001:20::/27",
];

/** RFC 6052, section 3.1: an address in this block is global only if the IPv4 address at its end is. */
const NAT64 = "64:ff9b::/96";

/** The networks above, each read at its first use. */
const blocks: Record<string, Block> = {};

const registered = (network: string): Block => (blocks[network] ??= blockOf(network));

const isInAny = (address: Block, networks: readonly string[]): boolean =>
  networks.some((network) => isWithin(address, registered(network)));

/** Whether an address means "this machine". */
export const isLoopback = (address: string): boolean => isInAny(blockOf(address), LOOPBACK);

/** Whether an address is set aside for private networks. */
export const isPrivate = (address: string): boolean => isInAny(blockOf(address), PRIVATE);

/** Whether an address can be reached across the internet. */
export function isPublic(address: string): boolean {
  const destination = unwrapIpv4(blockOf(address), registered(NAT64));
  const isIn = (networks: readonly string[]): boolean => isInAny(destination, networks);
  return isIn(GLOBAL_EXCEPTIONS) || (isIn(ALLOTTED) && ![LOOPBACK, PRIVATE, NOT_GLOBAL].some(isIn));
}
