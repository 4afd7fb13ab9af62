import { refuser } from "../../core/refusal.js";

/** The English messages of every type that reads a time of day. */
export const timeMessages = {
  "time.invalid_format": ({ example }: { example: string }): string => `Write the time as in ${example}`,
  "time.out_of_range": "Enter a time from 00:00 to 24:00, or an hour from 1 to 12 with AM or PM",
  "time.fraction": "Leave out the fraction of a second",
  "time.starts_at_24": "Write 00:00 to start at midnight",
  "time.ambiguous": "Add AM or PM to both times",
};

/** Refuses with a `time.…` code. */
export const refuseTime = refuser(timeMessages);
