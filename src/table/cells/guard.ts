// A guard keeps a spreadsheet from taking a cell for a number or a formula.

/** What a spreadsheet may run as a formula, by OWASP's page on CSV injection. Some read full-width signs too. */
const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

/** In free text, two digits after an apostrophe may be a year, as in "'90s", so a code has three or is all digits. */
const CODE_IN_PROSE = /^(?:\d{3}|\d[\d ./-]{2,100}$)/;

/** Digits that a spreadsheet would damage: it drops leading zeros, and shows twelve digits with an exponent. */
const FRAGILE_DIGITS = /^(?:0\d+|\d{12,})$/;

/** The text that a formula gives, if it is nothing but text in quotes. */
function textOfFormula(formula: string): string | undefined {
  const rest = formula.slice('="'.length);
  if (!formula.startsWith('="') || !rest.endsWith('"')) return undefined;
  const pieces = rest.slice(0, -1).split('""');
  return pieces.some((piece) => piece.includes('"')) ? undefined : pieces.join('"');
}

/** The text that `="01067"` or `'+49 30 123456` stands for. Any other text, such as `'t Hart`, stays as it is. */
export function withoutGuard(cell: string, isProse: boolean): string {
  // Some files have a space after each separator.
  const text = cell[0] === " " ? cell.trimStart() : cell;
  const first = text[0];
  if (first === "'") {
    const rest = text.slice(1);
    return FORMULA.test(rest) || (isProse ? CODE_IN_PROSE : /^\d/).test(rest) ? rest : cell;
  }
  return first === "=" ? (textOfFormula(text.trimEnd()) ?? cell) : cell;
}

/** A cell that no spreadsheet runs or damages, and that is read as the given one is. */
export function withGuard(cell: string): string {
  const text = textOfFormula(cell.trim()) ?? cell;
  const isFragile = FRAGILE_DIGITS.test(text) && CODE_IN_PROSE.test(text);
  return FORMULA.test(text) || isFragile ? `'${text}` : text;
}
