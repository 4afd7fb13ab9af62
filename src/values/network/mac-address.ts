import type { ParseOptions } from "../../core/parser.js";
import { isRefusal, type Outcome } from "../../core/refusal.js";
import { readText } from "../../core/text.js";
import { toAsciiDigits } from "../../core/typed-digits.js";
import { valueClass } from "../../core/value-class.js";
import { HIDDEN, TextValue } from "../../core/value.js";
import { readHex, type HexFormat, type hexMessages } from "../read-hex.js";

const EXAMPLE = "00:00:5e:00:53:01";

/** Pairs are IEEE 802's way. Cisco and Huawei write fours, and HP writes sixes. */
const FORMAT: HexFormat = { length: 12, groupings: ["2 2 2 2 2 2", "4 4 4", "6 6"], example: EXAMPLE };

// The I/G and U/L bits of the first octet (IEEE 802, clause 8.2).
const GROUP_BIT = 0b01;
const LOCAL_BIT = 0b10;

/** The first three octets name the maker, and the rest the device. */
const MAKER_LENGTH = "00:00:5e:".length;

function readMacAddress(input: unknown): Outcome<string> {
  const text = readText(input);
  if (typeof text !== "string") return text;
  const digits = readHex(toAsciiDigits(text), FORMAT);
  return isRefusal(digits) ? digits : digits.replace(/..(?!$)/g, "$&:");
}

const firstOctetOf = (address: string): number => parseInt(address.slice(0, 2), 16);

/**
 * A MAC address of 48 bits (EUI-48), in lower case and with colons. Whether a maker was assigned it is not checked.
 *
 * @example
 * MacAddress.tryCreate("0000.5E00.5301").map(String); // ok("00:00:5e:00:53:01")
 */
export class MacAddress extends valueClass<MacAddress, string, ParseOptions, typeof TextValue>(TextValue, {
  name: "MacAddress",
  field: "macAddress",
  options: {},
  stored: () => ({ kind: "mac", maxLength: EXAMPLE.length }),
  headers: ["MAC", "MAC address", "Hardware address"],
  reader: () => readMacAddress,
  load: readMacAddress,
  create: (seal, value): MacAddress => new MacAddress(seal, value),
  schema: (_, side) => ({
    type: "string",
    pattern: side === "output" ? "^[0-9a-f]{2}(:[0-9a-f]{2}){5}$" : "^[0-9A-Fa-f]{2}([-:. ]?[0-9A-Fa-f]{2}){5}$",
    maxLength: EXAMPLE.length,
    examples: [EXAMPLE],
  }),
}) {
  declare static readonly "~messages": typeof hexMessages;
  declare readonly "~brand": "MacAddress";

  static override get name(): string {
    return "MacAddress";
  }

  /** Whether it addresses a group of devices. The broadcast address `ff:ff:ff:ff:ff:ff` does. */
  get isMulticast(): boolean {
    return (firstOctetOf(this.value) & GROUP_BIT) !== 0;
  }

  /** Whether it was set locally and not by a maker, as a virtual machine's or a phone's random address is. */
  get isLocal(): boolean {
    return (firstOctetOf(this.value) & LOCAL_BIT) !== 0;
  }

  /** The maker's half alone, as in `00:00:5e:•••`. */
  override get masked(): string {
    return this.value.slice(0, MAKER_LENGTH) + HIDDEN;
  }
}
