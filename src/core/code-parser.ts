import type { Cell, Facts } from "./facts.js";
import type { JsonSchema, SchemaRequest } from "./json-schema.js";
import { createParser, type Parser } from "./parser.js";
import type { Outcome } from "./refusal.js";

/** All that is special to a type whose values are bare text out of a fixed list, such as the codes of countries. */
export interface CodeSpec<Code> extends Pick<Facts, "name" | "field" | "headers"> {
  readonly cell: Cell;
  readonly read: (input: unknown, locale: string | undefined) => Outcome<Code>;
  readonly load: (json: unknown) => Outcome<Code>;
  readonly schema: (side: SchemaRequest["side"]) => JsonSchema;
}

/** Makes the parser of such a type. */
export function codeParser<Code extends string>(spec: CodeSpec<Code>): Parser<Code, string> {
  const define = ({ locale }: { locale?: unknown }) => ({
    field: spec.field,
    read: (input: unknown) => spec.read(input, typeof locale === "string" ? locale : undefined),
    load: spec.load,
    schema: ({ side }: SchemaRequest) => spec.schema(side),
  });
  return createParser(define({}), undefined, define);
}
