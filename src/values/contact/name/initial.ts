let graphemes: Intl.Segmenter | undefined;

/** The first letter with its marks, as a capital. A modifier letter, such as the ʻokina of "ʻIolani", is passed over. */
export function initialOf(part = ""): string {
  const index = Math.max(part.search(/(?!\p{Lm})\p{L}/u), 0);
  const initial = (graphemes ??= new Intl.Segmenter("en")).segment(part).containing(index)?.segment ?? "";
  // Georgian has capitals, but starts no word with one.
  return /\p{Changes_When_Titlecased}/u.test(initial) ? initial.toUpperCase() : initial;
}
