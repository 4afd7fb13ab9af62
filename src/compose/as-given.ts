import { LEAF, type Node } from "../core/node.js";

/** Stands in for a part of a tree that is not to be run: it gives its input as it is. */
export const AS_GIVEN: Node = { ...LEAF, kind: "given", run: (input) => input, schema: () => ({}) };
