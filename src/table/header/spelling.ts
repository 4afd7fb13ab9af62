/** Accents, spaces and punctuation. The marks of other scripts tell words apart, so they stay. */
const IGNORED = /[\u0300-\u036f]|[^\p{L}\p{M}\p{N}]/gu;

/** No name of a field is longer, and the text above a table can be. */
const MAX_HEADER_LENGTH = 300;

/** A name without its case, accents, spaces and punctuation. A dot keeps apart two numbers, as in `rows[1][2]`. */
export function spellingOf(name: string): string {
  if (name.length > MAX_HEADER_LENGTH) return name;
  const lower = name.normalize("NFKD").toLowerCase();
  const pieces = lower.split(IGNORED).filter(Boolean);
  const joined = pieces.reduce((left, right) => left + (/\d$/.test(left) && /^\d/.test(right) ? "." : "") + right, "");
  return joined || lower.trim();
}

/** What follows a name at the start of a spelling, if it starts with that name. */
export function after(name: string, spelling: string): string | undefined {
  return name !== "" && spelling.startsWith(name) ? spelling.slice(name.length).replace(/^\./, "") : undefined;
}

/** The last words of a header, as they were written, if they have this spelling. */
export function endOfHeader(header: string, spelling: string): string | undefined {
  if (header.length > MAX_HEADER_LENGTH) return undefined;
  if (spellingOf(header) === spelling) return header;
  return Array.from(header.matchAll(/[\s.:/_[(-](?=[\p{L}\p{N}])/gu), ({ index, 0: before }) => {
    const end = header.slice(index + 1);
    return before === "[" || before === "(" ? end.replace(/[\])]$/, "") : end;
  }).find((end) => spellingOf(end) === spelling);
}
