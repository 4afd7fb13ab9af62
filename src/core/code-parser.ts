import type { Cell, Facts } from "./facts.js";
import type { JsonSchema, SchemaRequest } from "./json-schema.js";
import { LEAF, type Node } from "./node.js";
import { createParser, type Parser } from "./parser.js";
import { isRefusal, type Outcome } from "./refusal.js";

/** All that is special to a type whose values are bare text out of a fixed list, such as the codes of countries. */
export interface CodeSpec<Code = string> extends Pick<Facts, "name" | "field" | "headers"> {
  readonly cell: Cell;
  readonly read: (input: unknown, locale: string | undefined) => Outcome<Code>;
  readonly load: (json: unknown) => Outcome<Code>;
  readonly schema: (side: SchemaRequest["side"]) => JsonSchema;
}

/** The node of such a type. */
export interface CodeNode extends Node {
  readonly kind: "code";
  readonly spec: CodeSpec;
}

/** Makes the parser of such a type. */
export function codeParser<Code extends string>(spec: CodeSpec<Code>): Parser<Code, string> {
  const node: CodeNode = {
    ...LEAF,
    kind: "code",
    spec,
    field: spec.field,
    run(input, { isStored, locale, ledger }) {
      const outcome = isStored ? spec.load(input) : spec.read(input, locale);
      return isRefusal(outcome) ? ledger.add(outcome) : outcome;
    },
    schema: ({ side }) => spec.schema(side),
  };
  return createParser(node);
}
