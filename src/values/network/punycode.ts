// Punycode, by RFC 3492. Only the decoder is here, since `URL` encodes. The web platform has no decoder, and the
// `punycode` package shares its name with a deprecated module of Node, which warns when it is loaded.

// The parameters of section 5.
const BASE = 36;
const MIN_THRESHOLD = 1;
const MAX_THRESHOLD = 26;
const SKEW = 38;
const FIRST_DAMPING = 700;
const LATER_DAMPING = 2;
const INITIAL_BIAS = 72;
const FIRST_NON_ASCII = 0x80;

/** Each digit stands at the index of its value. */
const DIGITS = "abcdefghijklmnopqrstuvwxyz0123456789";

const LAST_CODE_POINT = 0x10ffff;

/** The bias for the next number, from the one just read and the count of characters so far (section 6.1). */
function adaptBias(delta: number, count: number, isFirst: boolean): number {
  let scaled = Math.floor(delta / (isFirst ? FIRST_DAMPING : LATER_DAMPING));
  scaled += Math.floor(scaled / count);
  let bias = 0;
  while (scaled > ((BASE - MIN_THRESHOLD) * MAX_THRESHOLD) / 2) {
    scaled = Math.floor(scaled / (BASE - MIN_THRESHOLD));
    bias += BASE;
  }
  return bias + Math.floor(((BASE - MIN_THRESHOLD + 1) * scaled) / (scaled + SKEW));
}

/** Takes one number of variable length off the front of the digits (section 3.3), unless it is cut short. */
function takeNumber(digits: number[], bias: number): number | undefined {
  let number = 0;
  let weight = 1;
  for (let step = BASE; ; step += BASE) {
    const digit = digits.shift();
    if (digit === undefined) return undefined;
    number += digit * weight;
    const threshold = Math.min(Math.max(step - bias, MIN_THRESHOLD), MAX_THRESHOLD);
    if (digit < threshold) return number;
    weight *= BASE - threshold;
  }
}

/** Decodes a lower-case label that has lost its `xn--` (section 6.2), or gives undefined if it is not Punycode. */
export function decodePunycode(label: string): string | undefined {
  // The ASCII characters stand before the last hyphen. The numbers after it say where to insert which others.
  const hyphen = label.lastIndexOf("-");
  const characters = hyphen < 0 ? [] : Array.from(label.slice(0, hyphen));
  const digits = Array.from(label.slice(hyphen + 1), (digit) => DIGITS.indexOf(digit));
  if (digits.includes(-1)) return undefined;

  let codePoint = FIRST_NON_ASCII;
  let bias = INITIAL_BIAS;
  let position = 0;
  for (let isFirst = true; digits.length > 0; isFirst = false) {
    const delta = takeNumber(digits, bias);
    if (delta === undefined) return undefined;
    const count = characters.length + 1;
    codePoint += Math.floor((position + delta) / count);
    if (codePoint > LAST_CODE_POINT) return undefined;
    position = (position + delta) % count;
    characters.splice(position++, 0, String.fromCodePoint(codePoint));
    bias = adaptBias(delta, count, isFirst);
  }
  return characters.join("");
}
