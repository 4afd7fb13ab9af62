// The checks that jsvat gets wrong or leaves out. Each takes a number of the right form, without its prefix.
import { czechRepublic, finland, poland, spain } from "jsvat";
import { passesLuhn } from "../luhn.js";
import { mod97 } from "../mod-97.js";

function weightedSum(digits: string, weights: readonly number[]): number {
  return weights.reduce((sum, weight, index) => sum + weight * Number(digits.charAt(index)), 0);
}

/** jsvat refuses the numbers that start with 00. */
export function checkBelgian(number: string): boolean {
  return 97 - mod97(number.slice(0, -2)) === Number(number.slice(-2));
}

const CZECH_WEIGHTS = [8, 7, 6, 5, 4, 3, 2];

/**
 * Birth numbers had nine digits and no check until 1954. From then until 1985, a check that works out to 10 was written
 * as 0, which jsvat refuses.
 */
export function checkCzech(number: string): boolean {
  const year = Number(number.slice(0, 2));
  if (number.length === 9 && !number.startsWith("6")) return year < 54;
  // jsvat takes a foreigner's number from 60 to 62 for a birth number, and leaves it unchecked.
  if (number.length === 9)
    return ((weightedSum(number.slice(1), CZECH_WEIGHTS) % 11) + 8) % 10 === Number(number.slice(-1));
  if (number.length === 8) return czechRepublic.calcFn(number);
  const check = Number(number.slice(0, -1)) % 11;
  return (year >= 54 && year < 85 ? check % 10 : check) === Number(number.slice(-1));
}

/** A company's number passes the eleven test, and a sole trader's MOD 97-10. jsvat takes a check of 10 for a 0. */
export function checkDutch(number: string): boolean {
  return weightedSum(number, [9, 8, 7, 6, 5, 4, 3, 2, -1]) % 11 === 0 || mod97(`NL${number}`) === 1;
}

/** No number is issued whose check works out to 10. jsvat takes that for a 0. */
export function checkFinnish(number: string): boolean {
  return finland.calcFn(number) && weightedSum(number, [7, 9, 10, 5, 8, 4, 2]) % 11 !== 1;
}

/** As in Finland. */
export function checkPolish(number: string): boolean {
  return poland.calcFn(number) && weightedSum(number, [6, 5, 7, 2, 3, 4, 5, 6, 7]) % 11 !== 10;
}

const FRENCH_KEY_CHARACTERS = "0123456789ABCDEFGHJKLMNPQRSTUVWXYZ";

/** A key of two characters and a SIREN. jsvat checks neither the SIREN's own digit nor a key that has a letter. */
export function checkFrench(number: string): boolean {
  const [key, siren] = [number.slice(0, 2), number.slice(2)];
  const isFromMonaco = siren.startsWith("000");
  if (!isFromMonaco && !passesLuhn(siren)) return false;
  if (/^\d\d$/.test(key)) return Number(key) === mod97(`${siren}12`);

  const [first = 0, second = 0] = Array.from(key, (character) => FRENCH_KEY_CHARACTERS.indexOf(character));
  const rank = first < 10 ? first * 24 + second - 10 : first * 34 + second - 100;
  return (Number(siren) + Math.floor(rank / 11) + 1) % 11 === rank % 11;
}

const IRISH_LETTERS = "WABCDEFGHIJKLMNOPQRSTUV";

/** jsvat knows only A and H as a last letter, and the old form only where it starts with 7, 8 or 9. */
export function checkIrish(number: string): boolean {
  const isOldForm = /^\d\D/.test(number);
  const digits = isOldForm ? `0${number.slice(2, 7)}${number.charAt(0)}` : number;
  const sum = weightedSum(digits, [8, 7, 6, 5, 4, 3, 2]) + 9 * IRISH_LETTERS.indexOf(number.charAt(8));
  return IRISH_LETTERS.charAt(sum % IRISH_LETTERS.length) === number.charAt(7);
}

/** A company's number starts with 4 or more. jsvat leaves a person's unchecked. */
export function checkLatvian(number: string): boolean {
  if (/^[4-9]/.test(number)) return weightedSum(number, [9, 1, 4, 8, 3, 10, 2, 5, 7, 6, 1]) % 11 === 3;
  return ((weightedSum(number, [10, 5, 8, 4, 2, 1, 6, 3, 7, 9]) + 1) % 11) % 10 === Number(number.slice(-1));
}

const SPANISH_LETTERS = "JABCDEFGHI";

/** An entity's check is a digit, or the letter that stands for it. jsvat refuses some entities one or the other. */
export function checkSpanish(number: string): boolean {
  if (/^[\dKLMXYZ]/.test(number)) return spain.calcFn(number);
  const check = number.slice(-1);
  return passesLuhn(number.slice(1, -1) + (/\d/.test(check) ? check : String(SPANISH_LETTERS.indexOf(check))));
}
