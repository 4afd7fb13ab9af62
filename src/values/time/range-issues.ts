import { refuser } from "../../core/refusal.js";

/** The English messages of every range. */
export const rangeMessages = {
  "range.reversed": "The end must not be before the start",
  "range.empty": "Choose a later end, as the range is empty",
  "range.invalid_format": ({ example }: { example: string }): string => `Write a start and an end, as in ${example}`,
};

/** Refuses with a `range.…` code. */
export const refuseRange = refuser(rangeMessages);
