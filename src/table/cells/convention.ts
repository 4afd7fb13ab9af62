import type { Outcome } from "../../core/refusal.js";
import { MAX_VALUE_LENGTH } from "../../core/text.js";

/** A way of writing that a column keeps to, and that one cell alone may not show. `Way` names the two possible. */
export interface Convention<Way> {
  /** The ways that a cell proves. One that could be read both ways, or reads the same in both, proves none. */
  readonly shownBy: (text: string) => readonly Way[];
  /** Whether a cell has the commonest spelling, which needs no respelling and can hold no guard or damage. */
  readonly isPlain: (text: string, way: Way | undefined) => boolean;
  /** The cell in a spelling with one meaning, given the column's way, if that is known. */
  readonly respell: (text: string, way: Way | undefined) => Outcome<string>;
}

/** A convention, once a column's way is known or known to be unclear. */
export interface Settled {
  readonly isPlain: (text: string) => boolean;
  readonly respell: (text: string) => Outcome<string>;
}

const isShort = (text: string): boolean => text.length <= MAX_VALUE_LENGTH;

/** Settles a convention by the first cells of a column. Evidence for both ways settles nothing. */
export function settle<Way>({ shownBy, isPlain, respell }: Convention<Way>, sample: readonly string[]): Settled {
  const shown = new Set(sample.filter(isShort).flatMap(shownBy));
  const [way] = shown.size === 1 ? shown : [];
  return {
    isPlain: (text) => isPlain(text, way),
    respell: (text) => (isShort(text) && !isPlain(text, way) ? respell(text, way) : text),
  };
}
