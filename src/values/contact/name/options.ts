import type { ParseOptions } from "../../../core/parser.js";
import type { Order, Part } from "./parts.js";

/** What `PersonName` asks for. */
export interface PersonNameOptions extends ParseOptions {
  /** The parts that must be there. By default any one of `first`, `middle` and `last` will do. */
  readonly required?: readonly Part[] | undefined;
  /** Also read one text, written as "Jo Doe" (`first-last`), "Doe Jo" (`last-first`) or "Doe, Jo" (`sorting`). */
  readonly split?: Order | undefined;
}
