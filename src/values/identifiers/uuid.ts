import { requireOneOf } from "../../core/options.js";
import type { ParseOptions } from "../../core/parser.js";
import { isRefusal, refuser, type Outcome } from "../../core/refusal.js";
import { readText } from "../../core/text.js";
import { toAsciiDigits } from "../../core/typed-digits.js";
import { valueClass } from "../../core/value-class.js";
import { TextValue } from "../../core/value.js";
import { readHex, type HexFormat, type hexMessages } from "../read-hex.js";
import { isStandardUuid, uuidVersionOf, type UuidVersion } from "./uuid-layout.js";

/** What `Uuid` accepts. */
export interface UuidOptions extends ParseOptions {
  /** Accept only this version, such as 4 (random) or 7 (ordered by time). */
  readonly version?: UuidVersion | undefined;
}

/** The English messages of `Uuid`, beside those of its digits. */
export const uuidMessages = {
  "uuid.not_standard": "Check the UUID, as its third or fourth group starts with a character that no version allows",
  "uuid.wrong_version": ({ version }: { version: number }): string => `Enter a UUID of version ${version}`,
};

const refuse = refuser(uuidMessages);

/** Each version has its own example, so that a schema's example passes its parser. */
const exampleOf = (version: UuidVersion = 4): string => `123e4567-e89b-${version}2d3-a456-426614174000`;

const EXAMPLE = /* @__PURE__ */ exampleOf();
const FORMAT: HexFormat = { length: 32, groupings: ["8 4 4 4 12"], example: EXAMPLE };

/** The URN of RFC 9562, section 4, and the braces of Windows. */
const WRAPPED = /^urn:uuid:(.+)$|^\{(.+)\}$/i;

/** Any 128 bits, in lower case and with hyphens. */
function readSpelling(input: unknown): Outcome<string> {
  const text = readText(input);
  if (typeof text !== "string") return text;
  if (isStandardUuid(text)) return text.toLowerCase();
  const digits = readHex(toAsciiDigits(text).replace(WRAPPED, "$1$2"), FORMAT);
  return isRefusal(digits) ? digits : digits.replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

function readUuid(input: unknown, version: UuidVersion | undefined): Outcome<string> {
  const uuid = readSpelling(input);
  if (isRefusal(uuid)) return uuid;
  if (!isStandardUuid(uuid)) return refuse("uuid.not_standard");
  return version && version !== uuidVersionOf(uuid) ? refuse("uuid.wrong_version", { version }) : uuid;
}

/**
 * A UUID by RFC 9562, in lower case and with hyphens. `valueType("OrderId", Uuid)` makes an id type of your own.
 *
 * @example
 * Uuid.tryCreate("{017F22E2-79B0-7CC3-98C4-DC0C0C07398F}").map(String); // ok("017f22e2-79b0-7cc3-98c4-dc0c0c07398f")
 */
export class Uuid extends valueClass<Uuid, string, UuidOptions, typeof TextValue>(TextValue, {
  name: "Uuid",
  field: "uuid",
  options: { version: "setting" },
  stored: () => ({ kind: "uuid", maxLength: EXAMPLE.length }),
  isImpersonal: true,
  headers: ["UUID", "GUID"],
  reader: ({ version }) => {
    requireOneOf("version", version, [1, 2, 3, 4, 5, 6, 7, 8]);
    return (input) => readUuid(input, version);
  },
  // A database's own ids, such as SQL Server's sequential ones, need have no version.
  load: readSpelling,
  create: (seal, value): Uuid => new Uuid(seal, value),
  schema: ({ version }) => ({
    type: "string",
    format: "uuid",
    maxLength: EXAMPLE.length,
    examples: [exampleOf(version)],
  }),
}) {
  declare static readonly "~messages": typeof uuidMessages & typeof hexMessages;
  declare readonly "~brand": "Uuid";

  static override get name(): string {
    return "Uuid";
  }

  /** The version, from 1 to 8. It is 0 for the Nil UUID, which is all zeros, and 15 for the Max UUID. */
  get version(): number {
    return uuidVersionOf(this.value);
  }

  /** All of it, since it says nothing about a person. */
  override get masked(): string {
    return this.value;
  }
}
