const CODE_OF_0 = 48;
const CODE_OF_A = 65;

/** The remainder of ISO 7064's MOD 97-10 for digits and capitals, where A counts as 10 and Z as 35. */
export function mod97(text: string, carried = 0): number {
  let remainder = carried;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    remainder = (code < CODE_OF_A ? remainder * 10 + code - CODE_OF_0 : remainder * 100 + code - CODE_OF_A + 10) % 97;
  }
  return remainder;
}
