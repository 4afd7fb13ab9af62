// validator's `isEAN` knows no 12-digit code, and nothing in it works out the digit that an ISBN-10 needs as a GTIN.

/** The check digit that follows these digits (GS1 General Specifications, section 7.9.1). Leading zeros change nothing. */
export function gtinCheckDigit(digits: string): string {
  const weighted = Array.from(digits)
    .reverse()
    .reduce((sum, digit, index) => sum + Number(digit) * (index % 2 === 0 ? 3 : 1), 0);
  return String((10 - (weighted % 10)) % 10);
}

/** Whether the last digit is the GS1 check digit of the others. */
export function hasGtinCheckDigit(digits: string): boolean {
  return digits.endsWith(gtinCheckDigit(digits.slice(0, -1)));
}

const ISBN_MODULUS = 11;

/** Whether the ten characters of an ISBN-10 add up (ISO 2108). They weigh from 10 down to 1, and an X stands for ten. */
export function hasIsbn10CheckDigit(isbn: string): boolean {
  const values = Array.from(isbn, (character) => (character === "X" ? 10 : Number(character)));
  return values.reduce((sum, value, index) => sum + value * (values.length - index), 0) % ISBN_MODULUS === 0;
}
