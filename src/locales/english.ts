// Types only, so that no pack brings a value type or its data into a bundle.
import type { booleanMessages } from "../compose/plain/read-boolean.js";
import type { objectMessages } from "../compose/entity.js";
import type { choiceMessages } from "../compose/plain/one-of.js";
import type { textMessages } from "../compose/plain/text.js";
import type { numberMessages } from "../core/decimal.js";
import type { decimalSignMessages } from "../core/decimal-sign.js";
import type { spreadsheetMessages } from "../core/spreadsheet-number.js";
import type { sharedMessages } from "../core/shared-issues.js";
import type { siblingMessages } from "../core/sibling.js";
import type { checkMessages } from "../rules/check.js";
import type { equalityMessages } from "../rules/equality.js";
import type { formatMessages } from "../rules/formats/messages.js";
import type { lengthMessages } from "../rules/length.js";
import type { numberRuleMessages } from "../rules/numbers.js";
import type { orderMessages } from "../rules/order.js";
import type { positionMessages } from "../rules/position.js";
import type { presenceMessages } from "../rules/presence.js";
import type { todayMessages } from "../rules/today.js";
// eslint-disable-next-line no-restricted-imports -- A pack words the issues of every layer, storage included.
import type { storageMessages } from "../storage/read-cell.js";
import type { checkDigitMessages } from "../values/check-digits.js";
import type { countryMessages } from "../values/place/country-code.js";
import type { ValueMessages } from "./value-messages.js";

/** Every English message, by code. A table is listed here only if it belongs to no value class. */
export type English = ValueMessages &
  typeof booleanMessages &
  typeof objectMessages &
  typeof numberMessages &
  typeof choiceMessages &
  typeof textMessages &
  typeof decimalSignMessages &
  typeof spreadsheetMessages &
  typeof checkDigitMessages &
  typeof sharedMessages &
  typeof siblingMessages &
  typeof checkMessages &
  typeof equalityMessages &
  typeof formatMessages &
  typeof lengthMessages &
  typeof numberRuleMessages &
  typeof orderMessages &
  typeof positionMessages &
  typeof presenceMessages &
  typeof todayMessages &
  typeof countryMessages &
  typeof storageMessages;
