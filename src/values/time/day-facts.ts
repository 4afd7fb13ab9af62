import type { Facts } from "../../core/facts.js";
import type { JsonSchema } from "../../core/json-schema.js";
import type { TextValue } from "../../core/value.js";
import { midnightOf } from "./calendar.js";

/** The JSON Schema of a calendar date. Clients are asked for the stored form, which no option can misread. */
export const daySchema = (example?: string): JsonSchema => ({
  type: "string",
  format: "date",
  examples: example && [example],
});

/** The options that every calendar date declares. */
export const DAY_OPTIONS = { now: "setting", timeZone: "setting", dateOrder: "setting" } as const;

/** What every calendar date declares of its values. */
export const DAY_FACTS: Pick<Facts, "stored" | "position" | "inputParts"> = {
  stored: () => ({ kind: "day" }),
  inputParts: ["year", "month", "day"],
  position: ({ value }: TextValue) => ({ line: "date", at: midnightOf(value), isDay: true }),
};
