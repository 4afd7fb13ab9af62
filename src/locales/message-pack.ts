// Types only, so that no pack brings a value type or its data into a bundle.
// eslint-disable-next-line no-restricted-imports -- A pack words the issues of every layer, storage included.
import type { storageMessages } from "../storage/read-cell.js";
import type { booleanMessages } from "../compose/plain/read-boolean.js";
import type { objectMessages } from "../compose/entity.js";
import type { numberMessages } from "../compose/plain/read-number.js";
import type { choiceMessages } from "../compose/plain/one-of.js";
import type { textMessages } from "../compose/plain/text.js";
import type { Message, ParamsOf } from "../core/message.js";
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
import type { countryMessages } from "../values/place/country-code.js";
import type { emailMessages } from "../values/contact/email-address.js";
import type { ipMessages } from "../values/network/ip-address.js";
import type { nameMessages } from "../values/contact/person-name.js";
import type { phoneMessages } from "../values/contact/phone/messages.js";
import type { postalCodeMessages } from "../values/place/postal-code/messages.js";
import type { betweenDatesMessages } from "../values/time/between-dates-selection.js";
import type { dateMessages } from "../values/time/date-issues.js";
import type { dateOfBirthMessages } from "../values/time/date-of-birth.js";
import type { futureDateMessages } from "../values/time/future-date.js";
import type { rangeMessages } from "../values/time/read-bounds.js";
import type { timeMessages } from "../values/time/time-only-range.js";
import type { urlMessages } from "../values/network/website-url.js";

type English = typeof storageMessages &
  typeof booleanMessages &
  typeof objectMessages &
  typeof numberMessages &
  typeof choiceMessages &
  typeof textMessages &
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
  typeof emailMessages &
  typeof ipMessages &
  typeof nameMessages &
  typeof phoneMessages &
  typeof postalCodeMessages &
  typeof betweenDatesMessages &
  typeof dateMessages &
  typeof dateOfBirthMessages &
  typeof futureDateMessages &
  typeof rangeMessages &
  typeof timeMessages &
  typeof urlMessages;

/** A message that may read the same params as the English one. */
type Translation<M> = [M] extends [string] ? Message : Message<Readonly<ParamsOf<Exclude<M, string>>>>;

type BuiltInMessages = { readonly [Code in keyof English]: Translation<English[Code]> };

/** Every built-in code. A later release may add more. */
export type IssueCode = keyof English | "schema.invalid";

/**
 * A message for every built-in code, for `report.localize`: text with `{placeholders}`, or a function of the issue's
 * params. `schema.invalid` has none, since it keeps another library's words.
 *
 * A later release may add codes. A `Partial<MessagePack>`, or a pack that spreads a built-in one, still compiles then.
 */
export interface MessagePack extends BuiltInMessages {
  /** Messages for codes of your own. They also replace the custom message of a rule with that code. */
  readonly custom?: Readonly<Record<string, Message>>;
}
