import { isBlank, MAX_TEXT_LENGTH, trimPasted } from "../../core/blank.js";
import type { JsonSchema } from "../../core/json-schema.js";
import { LEAF, type Node } from "../../core/node.js";
import { createParser, type Parser } from "../../core/parser.js";
import { refuser, type Outcome, type Refusal } from "../../core/refusal.js";
import { refuseKind, refuseLength } from "../../core/shared-issues.js";

type Choice = string | number;

/** A TypeScript enum, or a constant object that serves as one. */
export type Enum = Readonly<Record<string, Choice>>;

/** The English messages of `oneOf`. */
export const choiceMessages = {
  "choice.unknown": ({ choices }: { choices: readonly Choice[] }): string =>
    choices.length > 10 ? "Choose one of the options" : `Choose one of: ${choices.join(", ")}`,
};

/** Refuses what is not among the choices. */
export function refuseChoice(choices: readonly Choice[]): Refusal {
  return refuser(choiceMessages)("choice.unknown", { choices });
}

/** The names and values of an enum, without the entries that TypeScript adds to look a number's name up. */
export function enumEntries(members: Enum): [string, Choice][] {
  return Object.entries(members).filter(([name, value]) => members[value] !== Number(name));
}

function describe(choices: readonly Choice[]): JsonSchema {
  const [type, ...otherTypes] = new Set(choices.map((choice) => typeof choice));
  return otherTypes.length > 0 ? { enum: choices } : { type, enum: choices };
}

/** The node of `oneOf`. */
export interface ChoiceNode extends Node {
  readonly kind: "choice";
  readonly choices: readonly Choice[];
}

/** Reads one of these choices. */
export function choiceNode(listed: readonly Choice[]): ChoiceNode {
  const choices = Object.freeze([...listed]);
  // An exact match comes last, so that it wins where both 1 and "1" are choices.
  const spellings = new Map<unknown, Choice>([
    ...choices.map((choice) => [`${choice}`, choice] as const),
    ...choices.map((choice) => [choice, choice] as const),
  ]);

  const read = (input: unknown): Outcome<Choice> => {
    if (typeof input === "string" && input.length > MAX_TEXT_LENGTH) return refuseLength(MAX_TEXT_LENGTH);
    const choice = spellings.get(input) ?? (typeof input === "string" ? spellings.get(trimPasted(input)) : undefined);
    if (choice !== undefined) return choice;
    const isChoiceLike = typeof input === "number" || (typeof input === "string" && !isBlank(input));
    return isChoiceLike ? refuseChoice(choices) : refuseKind(input, typeof choices[0] === "number" ? "number" : "text");
  };
  return {
    ...LEAF,
    kind: "choice",
    choices,
    run(input, { ledger }) {
      const outcome = read(input);
      return typeof outcome === "object" ? ledger.add(outcome) : outcome;
    },
    schema: () => describe(choices),
    offers: (text) => choices.includes(text),
  };
}

/**
 * Parses one of a list of strings or numbers, or one of an enum's values. A form's `"2"` reads as the choice `2`.
 *
 * @example
 * oneOf(["standard", "express"]);
 */
export function oneOf<const T extends Choice>(values: readonly T[]): Parser<T, T>;
export function oneOf<const E extends Enum>(values: E): Parser<E[keyof E], E[keyof E]>;
export function oneOf(values: readonly Choice[] | Enum): Parser<Choice, Choice> {
  const listed: readonly Choice[] = Array.isArray(values) ? values : enumEntries(values as Enum).map(([, it]) => it);
  const choices = [...new Set(listed)];
  if (choices.length === 0) throw new RangeError("oneOf needs at least one choice");
  return createParser(choiceNode(choices));
}
