import type { Outcome } from "../../core/refusal.js";

/** A way of writing that a column keeps to, and that one cell alone may not show. `Way` names the two possible. */
export interface Convention<Way> {
  /** The ways that a cell proves. One that could be read both ways, or reads the same in both, proves none. */
  readonly shownBy: (text: string) => readonly Way[];
  /** The cell in a spelling with one meaning, given the column's way, if that is known. */
  readonly respell: (text: string, way: Way | undefined) => Outcome<string>;
}

/** Makes the reader of a column from its first cells. Evidence for both ways settles nothing. */
export function settle<Way>(convention: Convention<Way>, sample: readonly string[]): (text: string) => Outcome<string> {
  const shown = new Set(sample.flatMap(convention.shownBy));
  const [way] = shown.size === 1 ? shown : [];
  return (text) => convention.respell(text, way);
}
