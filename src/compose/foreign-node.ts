import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { abandon } from "../core/eventually.js";
import { nestForm, OPEN_DEPTH } from "../core/form.js";
import { toPathKey } from "../core/issue.js";
import { notNullable, type JsonSchema, type SchemaRequest } from "../core/json-schema.js";
import { LEAF, type Node } from "../core/node.js";
import { MAX_ISSUES, refusal, type Finding } from "../core/refusal.js";
import { requireWaiting, type Scope } from "../core/scope.js";

type Standard = StandardSchemaV1.Props & Partial<StandardJSONSchemaV1.Props>;

/** The node of another library's schema. Its JSON Schema is all that can be known of what it gives. */
export interface ForeignNode extends Node {
  readonly kind: "foreign";
  readonly original: StandardSchemaV1;
}

/** A schema may fail and name no issue. */
const UNEXPLAINED: readonly StandardSchemaV1.Issue[] = [{ message: "Correct this value" }];

function toFinding(issue: StandardSchemaV1.Issue & { code?: unknown; type?: unknown }, vendor: string): Finding {
  // zod and arktype call it `code`, and valibot `type`.
  const code = issue.code ?? issue.type;
  return {
    code: "schema.invalid",
    path: [...(issue.path ?? [])].map(toPathKey),
    message: issue.message,
    params: typeof code === "string" ? { vendor, code } : { vendor },
  };
}

/** A schema that the other library cannot write, or that refers to its own root or is not in the dialect, is left open. */
function describe({ jsonSchema }: Standard, { side, target }: SchemaRequest): JsonSchema {
  try {
    const schema = jsonSchema?.[side]({ target }) ?? {};
    const unfit = target === "openapi-3.0" ? /"\$ref"|"const"|"type":\[/ : /"\$ref"/;
    if (unfit.test(JSON.stringify(schema))) return {};
    // On the output side, a default would be stored in place of a field that `optional` left absent.
    return { ...schema, $schema: undefined, ...(side === "output" && { default: undefined }) };
  } catch {
    return {};
  }
}

/** Unlike `instanceof`, this holds for a promise of another realm. */
const isPending = (result: object): result is PromiseLike<unknown> => "then" in result;

/** Standard Schema tells whether a value may be absent in only one way: by trying it. */
function acceptsAbsence(standard: Standard): boolean {
  try {
    const result = standard.validate(undefined);
    if (!isPending(result)) return !result.issues;
    abandon(result);
  } catch {
    // Its own transform choked on `undefined`.
  }
  return false;
}

/** Adopts any Standard Schema. It is not run before it is needed, since it may refer to the parser being built. */
export function foreignNode(original: StandardSchemaV1): ForeignNode {
  const standard = (): Standard => original["~standard"];
  let isOptional: boolean | undefined;

  function conclude(result: StandardSchemaV1.Result<unknown>, { ledger }: Scope): unknown {
    if (!result.issues) return result.value;
    const issues = result.issues.length > 0 ? result.issues.slice(0, MAX_ISSUES + 1) : UNEXPLAINED;
    return ledger.add(refusal(Array.from(issues, (issue) => toFinding(issue, standard().vendor))));
  }

  return {
    ...LEAF,
    kind: "foreign",
    original,
    run(input, scope) {
      const result = standard().validate(input);
      if (!isPending(result)) return conclude(result, scope);
      if (!scope.canWait) abandon(result);
      requireWaiting(scope);
      return Promise.resolve(result).then((settled) => conclude(settled, scope));
    },
    schema: (request) => describe(standard(), request),
    mayBeAbsent: () => (isOptional ??= acceptsAbsence(standard())),
    gather: (form) => nestForm(form, OPEN_DEPTH),
    offers(text) {
      const { enum: choices, const: only } = notNullable(describe(standard(), { side: "output", target: "draft-07" }));
      return only === text || (Array.isArray(choices) && choices.includes(text));
    },
  };
}
