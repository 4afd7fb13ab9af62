import { refuser, type Outcome } from "../core/refusal.js";
import { HEX_SEPARATORS, hexGroupsOf } from "./hex-groups.js";

/** The English messages of the identifiers that are written in hex digits. */
export const hexMessages = {
  "hex.invalid_character": ({ example }: { example: string }): string =>
    `Use only the digits 0 to 9 and the letters a to f, as in ${example}`,
  "hex.wrong_length": ({ length, example }: { length: number; example: string }): string =>
    `Enter exactly ${length} digits and letters, as in ${example}`,
  "hex.wrong_grouping": ({ example }: { example: string }): string => `Group the characters as in ${example}`,
};

const refuse = /* @__PURE__ */ refuser(hexMessages);

/** How an identifier is written. */
export interface HexFormat {
  /** How many digits it has. */
  readonly length: number;
  /** The sizes of its groups in each way that it is grouped, as in "4 4 4". It may always be written bare. */
  readonly groupings: readonly string[];
  readonly example: string;
}

/** Reads the digits of an identifier, in lower case. An odd grouping is refused, as a digit may have changed places. */
export function readHex(text: string, { length, groupings, example }: HexFormat): Outcome<string> {
  const groups = hexGroupsOf(text);
  const digits = groups?.digits ?? text.replace(HEX_SEPARATORS, "");
  if (/[^\da-f]/i.test(digits)) return refuse("hex.invalid_character", { example });
  if (digits.length !== length) return refuse("hex.wrong_length", { length, example });
  const isWellGrouped = groups && (groups.separator === "" || groupings.includes(groups.sizes.join(" ")));
  return isWellGrouped ? digits : refuse("hex.wrong_grouping", { example });
}
