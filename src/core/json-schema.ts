import type { StandardJSONSchemaV1 } from "@standard-schema/spec";
import { requireOneOf } from "./options.js";

/** A JSON Schema, in the words of draft 2020-12. The keywords that parsers use mean the same in draft 7. */
export type JsonSchema = Record<string, unknown>;

/** Which schema is wanted: that of the JSON to send (`input`), or that of `toJSON()` (`output`). */
export interface SchemaRequest extends StandardJSONSchemaV1.Options {
  readonly side: "input" | "output";
  /** The schema of an object's property, where `undefined` is left out and does not turn into `null`. */
  readonly isProperty?: boolean;
  /** A rule further out rewrites the value, so the rules in here say nothing of the output. */
  readonly isRewritten?: boolean;
  /** The schemas that `$ref` points to, by the function given to `lazy`. Without it, what is recursive is left open. */
  readonly definitions?: Map<unknown, { readonly name: string; schema: JsonSchema }>;
}

/** The same schema, which `null` fits too. */
export function nullable(schema: JsonSchema): JsonSchema {
  const { type } = schema;
  if (Array.isArray(type) && type.includes("null")) return schema;
  const isPlain = typeof type === "string" && !("enum" in schema || "const" in schema);
  return isPlain
    ? { ...schema, type: [type, "null"] }
    : { anyOf: [schema, { type: ["string", "null"], enum: [null] }] };
}

/** The inverse of {@link nullable}. */
export function notNullable(schema: JsonSchema): JsonSchema {
  const { type, anyOf } = schema as { type?: unknown; anyOf?: JsonSchema[] };
  if (JSON.stringify(anyOf?.[1]?.enum) === "[null]") return { ...schema, anyOf: undefined, ...anyOf?.[0] };
  return Array.isArray(type) && type[1] === "null" ? { ...schema, type: type[0] } : schema;
}

/** Replaces a node for OpenAPI 3.0, which has `nullable` in place of a null type, and one example. */
function toOpenApi(_key: string, node: JsonSchema | null | undefined): unknown {
  if (Array.isArray(node?.type) && node.type[1] === "null") node = { ...node, type: node.type[0], nullable: true };
  return Array.isArray(node?.examples) ? { ...node, examples: undefined, example: node.examples[0] as unknown } : node;
}

/** The keyword under which a dialect keeps the schemas that `$ref` points to. */
export const definitionsKeyword = (target: string): string => (target === "draft-2020-12" ? "$defs" : "definitions");

/** Makes one side of a parser's `~standard.jsonSchema`. */
export function schemaWriter(
  describe: (request: SchemaRequest) => JsonSchema,
  side: SchemaRequest["side"],
): (options: StandardJSONSchemaV1.Options) => JsonSchema {
  return ({ target }) => {
    requireOneOf("target", target, ["draft-2020-12", "draft-07", "openapi-3.0"]);
    const definitions: SchemaRequest["definitions"] = new Map();
    const root = describe({ target, side, definitions });
    const named = Array.from(definitions.values(), ({ name, schema }) => [name, schema] as const);
    const whole = named.length > 0 ? { ...root, [definitionsKeyword(target)]: Object.fromEntries(named) } : root;
    // A copy, since callers add to it.
    const json = JSON.stringify(whole, target === "openapi-3.0" ? toOpenApi : undefined);
    return JSON.parse(json) as JsonSchema;
  };
}
