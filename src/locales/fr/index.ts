import { packOf } from "../pack-of.js";
import { contact } from "./contact.js";
import { finance } from "./finance.js";
import { identifiers } from "./identifiers.js";
import { network } from "./network.js";
import { place } from "./place.js";
import { rules } from "./rules.js";
import { shared } from "./shared.js";
import { storage } from "./storage.js";
import { table } from "./table.js";
import { time } from "./time.js";

export type { CompleteMessagePack, MessageFor, MessagePack } from "../message-pack.js";

/** French, addressing the reader as "vous". Model-translated. */
export const fr = /* @__PURE__ */ packOf(
  shared,
  rules,
  contact,
  place,
  network,
  time,
  finance,
  identifiers,
  storage,
  table,
);
