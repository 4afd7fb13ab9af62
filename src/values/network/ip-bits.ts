// Addresses as binary digits, in which a block is a prefix. All text that comes here is known to be well formed.

/** How many bits an address of each version has. */
export const ADDRESS_BITS = { 4: 32, 6: 128 } as const;

const BYTE_BITS = 8;
const GROUP_BITS = 16;

/** The addresses of one version that start with the same bits. A single address has all its bits fixed. */
export interface Block {
  readonly version: 4 | 6;
  readonly fixedBits: string;
}

/** The version that an address or a block is written in. */
export const versionOf = (text: string): 4 | 6 => (text.includes(":") ? 6 : 4);

/** An address without its zone, such as `%eth0`. */
export const withoutZone = (address: string): string => address.replace(/%.*/s, "");

const binary = (number: number, width: number): string => number.toString(2).padStart(width, "0");

function bitsOfQuad(quad: string): string {
  const bytes = quad.split(".").map(Number);
  return bytes.map((byte) => binary(byte, BYTE_BITS)).join("");
}

/** The bits of the groups on one side of a `::`. The last may be a dotted quad. */
function bitsOfGroups(text: string): string {
  const groups = text === "" ? [] : text.split(":");
  return groups
    .map((group) => (group.includes(".") ? bitsOfQuad(group) : binary(parseInt(group, 16), GROUP_BITS)))
    .join("");
}

/** The 32 or 128 binary digits of an address. A zone plays no part. */
export function bitsOf(address: string): string {
  if (versionOf(address) === 4) return bitsOfQuad(address);
  const [head = "", tail = ""] = withoutZone(address).split("::").map(bitsOfGroups);
  return head.padEnd(ADDRESS_BITS[6] - tail.length, "0") + tail;
}

/** The bytes of an address, in network order. */
export function bytesOf(address: string): Uint8Array {
  const bits = bitsOf(address);
  return Uint8Array.from({ length: bits.length / BYTE_BITS }, (_, index) =>
    parseInt(bits.slice(index * BYTE_BITS, (index + 1) * BYTE_BITS), 2),
  );
}

function blockAsWritten(text: string): Block {
  const [address = "", prefixLength = Infinity] = text.split("/");
  return { version: versionOf(address), fixedBits: bitsOf(address).slice(0, Number(prefixLength)) };
}

/** Whether every address of the inner block lies in the outer one. */
export function isWithin(inner: Block, outer: Block): boolean {
  return inner.version === outer.version && inner.fixedBits.startsWith(outer.fixedBits);
}

/** The IPv4 block that an IPv6 block ends in, if it lies in the `/96` of the carrier. Any other stays as it is. */
export function unwrapIpv4(block: Block, carrier: Block): Block {
  return isWithin(block, carrier) ? { version: 4, fixedBits: block.fixedBits.slice(carrier.fixedBits.length) } : block;
}

/** The block whose addresses end in the IPv4 address that they stand for (RFC 4291, section 2.5.5.2). */
const IPV4_MAPPED = "::ffff:0:0/96";
let mappedBlock: Block | undefined;

/** The block of an address, or of a network such as `10.0.0.0/8`. What is IPv4-mapped counts as IPv4. */
export function blockOf(addressOrNetwork: string): Block {
  return unwrapIpv4(blockAsWritten(addressOrNetwork), (mappedBlock ??= blockAsWritten(IPV4_MAPPED)));
}
