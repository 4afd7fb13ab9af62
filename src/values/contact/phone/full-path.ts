import { lookUp, parse, type Reading, type Region, type Unreadable } from "./library.js";

/** Its mobile numbers are dialled with a 15 at home and a 9 from abroad, so their digits change with no guess. */
const ARGENTINA = "54";

/** Whether the last group of the text is a single digit, as when someone stopped typing. */
export const breaksOff = (text: string): boolean => /\d[ .-]\d$/.test(text);

/**
 * Where a territory has one area code, the library adds it to any local number, and so completes a half-typed
 * (340) 555-0 to +1 340 340 5550. We trust that only if it gives an assigned number, does not double the area code,
 * and the text does not break off one digit into a group.
 */
function isHalfTyped(text: string, dialled: string, { callingCode, nationalNumber, isAssigned }: Reading): boolean {
  if (dialled.endsWith(nationalNumber) || callingCode === ARGENTINA) return false;
  const local = dialled.startsWith("+") ? dialled.slice(1 + callingCode.length) : dialled;
  const areaCode = nationalNumber.slice(0, -local.length);
  return !isAssigned || local.startsWith(areaCode) || breaksOff(text);
}

/** The full path: has libphonenumber-js read `dialled`, which is `text` as ASCII digits after an optional plus. */
export function readWithLibrary(text: string, dialled: string, home: Region | undefined): Reading | Unreadable {
  const parsed = parse(dialled, home);
  if (typeof parsed === "string") return parsed;

  // The verdict rests on the form that is stored, so that it is the same when that form comes back.
  const number =
    parsed.number === dialled ? parsed : (dialled.startsWith("+") && lookUp(dialled)) || lookUp(parsed.number);
  // Else it still starts with a trunk prefix: one left on a number too short to lose it, or a second one.
  if (!number) return parsed.nationalNumber === dialled ? "too_short" : "too_long";

  const { countryCallingCode: callingCode, nationalNumber, country } = number;
  const reading = { callingCode, nationalNumber, country, isAssigned: number.isValid() };
  // Digits are dropped as a carrier's code only if what remains is surely a number.
  if (parsed.carrierCode && !reading.isAssigned) return "invalid_start";
  return isHalfTyped(text, dialled, reading) ? "too_short" : reading;
}
