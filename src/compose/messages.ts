import type { numberMessages } from "../core/decimal.js";
import type { sharedMessages } from "../core/shared-issues.js";
import type { siblingMessages } from "../core/sibling.js";
import type { objectMessages } from "./object/object-node.js";
import type { choiceMessages } from "./plain/one-of.js";
import type { booleanMessages } from "./plain/read-boolean.js";
import type { textMessages } from "./plain/text.js";
import type { recordMessages } from "./record.js";

/** The English messages of the core, the combinators and the plain fields. */
export type ComposeMessages = typeof sharedMessages &
  typeof siblingMessages &
  typeof objectMessages &
  typeof recordMessages &
  typeof choiceMessages &
  typeof booleanMessages &
  typeof numberMessages &
  typeof textMessages;
