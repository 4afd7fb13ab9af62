/** How a line leaves the quotes of its row. */
export interface QuoteScan {
  /** `open`: a quoted cell goes on in the next line. `broken`: text follows a closing quote. */
  readonly state: "closed" | "open" | "broken";
  /** The line without the spaces that people put around a quoted cell, which RFC 4180 does not allow. */
  readonly text: string;
}

const QUOTE = '"';

/** Follows the quotes of one line, by RFC 4180, section 2. A quote inside an unquoted cell, as in `5" nail`, is text. */
export function scanQuotes(line: string, separator: string, startsOpen: boolean): QuoteScan {
  // Most lines have no quote, and need not pay for the closures of `followQuotes`.
  if (line.includes(QUOTE)) return followQuotes(line, separator, startsOpen);
  return { state: startsOpen ? "open" : "closed", text: line };
}

function followQuotes(line: string, separator: string, startsOpen: boolean): QuoteScan {
  const isPadding = (char: string | undefined): boolean =>
    char !== separator && (char === " " || char === "\t" || char === "\ufeff");
  let isOpen = startsOpen;
  let kept = "";
  let keptUpTo = 0;
  const drop = (start: number, end: number): void => {
    if (start === end) return;
    kept += line.slice(keptUpTo, start);
    keptUpTo = end;
  };

  for (let at = line.indexOf(QUOTE); at >= 0; at = line.indexOf(QUOTE, at + 1)) {
    if (!isOpen) {
      let start = at;
      while (isPadding(line[start - 1])) start--;
      isOpen = start === 0 || line[start - 1] === separator;
      if (isOpen) drop(start, at);
    } else if (line[at + 1] === QUOTE) {
      at++;
    } else {
      let end = at + 1;
      while (isPadding(line[end])) end++;
      if (end < line.length && line[end] !== separator) return { state: "broken", text: line };
      isOpen = false;
      drop(at + 1, end);
    }
  }
  return { state: isOpen ? "open" : "closed", text: kept + line.slice(keptUpTo) };
}
