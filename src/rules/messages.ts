import type { checkMessages } from "./check.js";
import type { equalityMessages } from "./equality.js";
import type { formatMessages } from "./formats/messages.js";
import type { lengthMessages } from "./length.js";
import type { numberRuleMessages } from "./numbers.js";
import type { orderMessages } from "./order.js";
import type { positionMessages } from "./position.js";
import type { presenceMessages } from "./presence.js";
import type { todayMessages } from "./today.js";
import type { uniqueMessages } from "./unique.js";

/** The English messages of the rules. */
export type RuleMessages = typeof checkMessages &
  typeof equalityMessages &
  typeof formatMessages &
  typeof lengthMessages &
  typeof numberRuleMessages &
  typeof orderMessages &
  typeof positionMessages &
  typeof presenceMessages &
  typeof todayMessages &
  typeof uniqueMessages;
