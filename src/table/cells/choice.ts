import { trimPasted } from "../../core/blank.js";
import { foldCase } from "../../core/text.js";

/** Finds the choice that a cell names in any letter case, unless its case is all that tells two choices apart. */
export function choiceFinder<Choice extends string | number>(
  choices: readonly Choice[],
): (cell: unknown) => Choice | undefined {
  const exact = new Map(choices.map((choice) => [String(choice), choice]));
  const folded = new Map<string, Choice | undefined>();
  for (const [text, choice] of exact) folded.set(foldCase(text), folded.has(foldCase(text)) ? undefined : choice);
  return (cell) => {
    if (typeof cell !== "string" && typeof cell !== "number") return undefined;
    const text = trimPasted(String(cell));
    return exact.get(text) ?? folded.get(foldCase(text));
  };
}
