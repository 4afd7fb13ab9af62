// Types only, so that no pack brings a value type or its data into a bundle.
import type { ComposeMessages } from "../compose/messages.js";
import type { decimalSignMessages } from "../core/decimal-sign.js";
import type { spreadsheetMessages } from "../core/spreadsheet-number.js";
import type { RuleMessages } from "../rules/messages.js";
// eslint-disable-next-line no-restricted-imports -- A pack words the issues of every layer, storage included.
import type { storageMessages } from "../storage/read-cell.js";
// eslint-disable-next-line no-restricted-imports -- As above.
import type { tableMessages } from "../table/messages.js";
import type { checkDigitMessages } from "../values/check-digits.js";
import type { countryMessages } from "../values/place/country-code.js";
import type { ValueMessages } from "./value-messages.js";

/** Every English message, by code. A table is listed here only if it belongs to no value class. */
export type English = ValueMessages &
  ComposeMessages &
  RuleMessages &
  typeof decimalSignMessages &
  typeof spreadsheetMessages &
  typeof checkDigitMessages &
  typeof countryMessages &
  typeof storageMessages &
  typeof tableMessages;
