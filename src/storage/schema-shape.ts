import type { JsonSchema } from "../core/json-schema.js";
import { choiceShape, type CellKind, type CellShape, type Shape } from "./shape.js";

/** The length of the longest IPv6 address, by which format 1 tells one that is kept in a normal spelling. */
const NORMAL_IP_LENGTH = 45;

/** An IPv6 address with a zone. */
const MAX_IP_LENGTH = 110;

/** The schemas of which the data fits one. */
function alternatives(schema: JsonSchema): JsonSchema[] {
  const { type, anyOf = schema.oneOf } = schema;
  if (type === undefined && Array.isArray(anyOf)) return (anyOf as JsonSchema[]).flatMap(alternatives);
  return [type].flat().map((name) => ({ ...schema, type: name }));
}

function kindOfText({ format, anyOf, pattern, maxLength }: JsonSchema): CellKind {
  if (format === "date") return "day";
  // A database respells instants and addresses, so one that must come back as it was typed stays text.
  if (format === "date-time" && pattern === undefined) return "instant";
  const formats = Array.isArray(anyOf) ? (anyOf as JsonSchema[]).map((it) => it.format) : [format];
  return maxLength === NORMAL_IP_LENGTH && formats.every((it) => it === "ipv4" || it === "ipv6") ? "ip" : "text";
}

function kindOf(schema: JsonSchema): CellKind {
  const { type } = schema;
  if (type === "string") return kindOfText(schema);
  if (type === "object" || type === "array") return "json";
  return type === "number" || type === "integer" || type === "boolean" ? type : "unknown";
}

function cellOfOne(schema: JsonSchema): CellShape {
  const kind = kindOf(schema);
  if (kind === "ip") return { kind, maxLength: MAX_IP_LENGTH };
  const cell = { kind, hasTextColumn: kind === "instant" };
  if (typeof schema.maxLength === "number") return { ...cell, maxLength: schema.maxLength };
  return Array.isArray(schema.enum) ? { ...choiceShape(schema.enum), ...cell } : cell;
}

function cellOfSeveral(schemas: readonly JsonSchema[]): CellShape {
  const types = new Set(schemas.map(({ type }) => type));
  if (types.has("string") && types.size > 1) return { kind: "mixed" };
  const [kind = "unknown", other] = new Set(schemas.map(kindOf));
  return { kind: other ? "unknown" : kind, hasTextColumn: kind === "instant" };
}

function fieldsOf({ properties, required = [] }: JsonSchema): Map<string, Shape> {
  const fields = Object.entries(properties as Record<string, JsonSchema>).map(([key, property]) => {
    const isOptional = !(required as string[]).includes(key) && property.default === undefined;
    return [key, { ...shapeOfSchema(property), isOptional, fallback: property.default }] as const;
  });
  return new Map(fields);
}

/**
 * What data of a JSON Schema stores. Value types declare that themselves. This is for another library's schema, and for
 * a plain field, whose rules state their limits in no other way.
 */
export function shapeOfSchema(schema: JsonSchema): Shape {
  const all = alternatives(schema);
  const schemas = all.filter(({ type }) => type !== "null");
  const isNullable = all.some(({ type, enum: choices }) => type === "null" || (type === undefined && !choices));
  const [only, other] = schemas;
  if (!only || other) return { ...cellOfSeveral(schemas), isNullable };
  if (only.properties && !only.additionalProperties) return { kind: "group", fields: fieldsOf(only), isNullable };
  return { ...cellOfOne(only), isNullable };
}
