import { HIDDEN } from "../../core/value.js";

const FIRST_OF_SEVERAL = /^\P{M}(?=\p{M}{0,9}\P{M})/u;

/** Hides all but the first character, and the length. A lone character, such as the name 王, is hidden too. */
export function maskAfterFirst(text: string): string {
  return (FIRST_OF_SEVERAL.exec(text)?.[0] ?? "") + HIDDEN;
}
