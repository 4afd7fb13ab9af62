import type { JsonSchema, SchemaRequest } from "../../../core/json-schema.js";
import { MAX_PART_LENGTH } from "../name-part.js";
import type { PersonNameOptions } from "./options.js";
import { PARTS, type Part } from "./parts.js";

/** The JSON Schema of a name. It describes each part under its own name only. */
export function nameSchema(
  { required = [], split }: Pick<PersonNameOptions, "required" | "split">,
  side: SchemaRequest["side"],
): JsonSchema {
  const text = { type: "string", minLength: 1, maxLength: MAX_PART_LENGTH };
  const propertyOf = (part: Part): JsonSchema =>
    side === "input" && !required.includes(part)
      ? { type: ["string", "null"], maxLength: MAX_PART_LENGTH }
      : { ...text };
  const inParts = {
    type: "object",
    properties: Object.fromEntries(PARTS.map((part) => [part, propertyOf(part)])),
    // Stored names load under any options, so only the input is sure to have the required parts.
    ...(side === "input" && required.length > 0 && { required: [...new Set(required)] }),
    examples: [{ title: "Dr", first: "Jo", middle: "Ann", last: "Doe", suffix: "Jr." }],
  };
  return side === "input" && split ? { anyOf: [text, inParts] } : inParts;
}
