import { refuser } from "../../../core/refusal.js";
import { namePartMessages } from "../name-part.js";
import type { Part } from "./parts.js";

const PART_NAMES: Readonly<Record<Part, string>> = {
  title: "title",
  first: "first name",
  middle: "middle name",
  last: "last name",
  suffix: "suffix",
};

/** The English messages of `PersonName`. */
export const nameMessages = {
  ...namePartMessages,
  "name.missing_name": "Enter a first or last name",
  "name.missing_part": ({ part }: { part: Part }): string => `Add the ${PART_NAMES[part]}`,
  "name.multiple": "Enter the name of one person only",
  "name.comma_required": "Write the last name, one comma and the first name, as in Doe, Jane",
  "name.unexpected_comma": "Write the first name and then the last name, without a comma",
};

/** Refuses with a code of `PersonName`. */
export const refuse = /* @__PURE__ */ refuser(nameMessages);
