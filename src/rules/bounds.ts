import type { JsonSchema } from "../core/json-schema.js";

/** The bounds, such as `minLength`, that are tighter than the schema's own: a later rule must not undo an earlier one. */
export function tighterBounds(schema: JsonSchema, bounds: Readonly<Record<string, number | undefined>>): JsonSchema {
  return Object.fromEntries(
    Object.entries(bounds).filter(([keyword, bound]) => {
      const known = schema[keyword];
      if (bound === undefined || typeof known !== "number") return bound !== undefined;
      return /min/i.test(keyword) ? bound > known : bound < known;
    }),
  );
}

/** The keywords of a bound on numbers, unless the schema has a tighter one. */
export function numericBound(
  schema: JsonSchema,
  side: "min" | "max",
  bound: number,
  inclusive: boolean,
  target: string,
): JsonSchema {
  const [plain, exclusive] = side === "min" ? ["minimum", "exclusiveMinimum"] : ["maximum", "exclusiveMaximum"];
  if (target !== "openapi-3.0") return tighterBounds(schema, { [inclusive ? plain : exclusive]: bound });
  // OpenAPI 3.0 has one bound a side, and a flag that makes it exclusive.
  const isTighter = plain in tighterBounds(schema, { [plain]: bound }) || (schema[plain] === bound && !inclusive);
  return isTighter ? { [plain]: bound, [exclusive]: inclusive ? undefined : true } : {};
}

/** Whether bounds on numbers belong in a schema. A `Money` compares with numbers, but its JSON is an object. */
export function describesNumbers({ type, anyOf }: JsonSchema): boolean {
  if (type !== undefined) return [type].flat().some((name) => name === "number" || name === "integer");
  return !Array.isArray(anyOf) || describesNumbers(anyOf[0] as JsonSchema);
}
