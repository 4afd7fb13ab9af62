import type { StandardSchemaV1 } from "@standard-schema/spec";
import { NODE, type Node } from "../core/node.js";
import { foreignNode } from "./foreign-node.js";

/** The node of one of our parsers, or one that stands for any other Standard Schema. */
export function nodeOf(parser: StandardSchemaV1): Node {
  const given = parser as { [NODE]?: Node; "~standard"?: object } | null | undefined;
  if (given?.[NODE]) return given[NODE];
  if (given?.["~standard"]) return foreignNode(parser);
  throw new TypeError("Expected a parser, such as EmailAddress or text(), or a Standard Schema");
}
