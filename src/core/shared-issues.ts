import { isBlank } from "./blank.js";
import { kindOf, type Kind } from "./kind.js";
import { refuser, type Refusal } from "./refusal.js";

const KINDS: Readonly<Record<Kind, string>> = {
  text: "text",
  number: "a number",
  boolean: "true or false",
  date: "a date",
  list: "a list",
  object: "a group of fields",
  file: "a file",
  other: "other data",
};

/** The English messages of the codes that any parser can give. */
export const sharedMessages = {
  required: "Fill in this field",
  wrong_type: ({ expected, received }: { expected: Exclude<Kind, "file" | "other">; received: Kind }): string =>
    `Enter ${KINDS[expected]}, not ${KINDS[received]}`,
  wrong_shape: "Send all parts of the data",
  too_long: ({ max, unit }: { max: number; unit: "characters" | "items" }): string =>
    `Use at most ${max} ${max === 1 ? unit.slice(0, -1) : unit}`,
  too_deep: ({ max }: { max: number }): string => `Nest the data no more than ${max} levels deep`,
  too_many_issues: ({ max }: { max: number }): string => `Correct these ${max} errors first`,
};

/** Refuses with a shared code. */
export const refuseShared = refuser(sharedMessages);

/** Refuses input that is not of the expected kind: `required` if it is blank, else `wrong_type`. */
export function refuseKind(input: unknown, expected: Exclude<Kind, "file" | "other">): Refusal {
  if (isBlank(input)) return refuseShared("required");
  return refuseShared("wrong_type", { expected, received: kindOf(input) });
}

/** Refuses text past its limit. */
export function refuseLength(max: number): Refusal {
  return refuseShared("too_long", { max, unit: "characters" });
}
