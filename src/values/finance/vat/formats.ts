import {
  austria,
  bulgaria,
  croatia,
  cyprus,
  denmark,
  estonia,
  germany,
  greece,
  hungary,
  italy,
  lithuania,
  luxembourg,
  malta,
  norway,
  portugal,
  romania,
  slovakiaRepublic,
  slovenia,
  sweden,
  switzerland,
  unitedKingdom,
} from "jsvat";
import {
  checkBelgian,
  checkCzech,
  checkDutch,
  checkFinnish,
  checkFrench,
  checkIrish,
  checkLatvian,
  checkPolish,
  checkSpanish,
} from "./checks.js";

/** How the VAT numbers with one prefix are made. Each member is about what follows the prefix. */
export interface VatFormat {
  readonly form: RegExp;
  readonly check: (number: string) => boolean;
  readonly example: string;
  /** Rewrites another usual spelling as the stored one. */
  readonly respell?: (number: string) => string;
}

/** A company's number, a foreigner's, or a birth number, whose month has 20 or 50 added, or both. */
const CZECH_FORM = /^(?:[0-8]\d{7}|6\d{8}|\d\d(?:[0257][1-9]|[1368][0-2])(?:0[1-9]|[12]\d|3[01])\d{3,4})$/;

/** Seven digits, a tax office and a check digit. */
const ITALIAN_FORM = /^\d{7}(?:(?!000)0\d\d|100|120|121|888|999)\d$/;

// The forms are our own, since jsvat's refuse numbers that are now issued, such as Belgium's 1… and Cyprus's 6….
// They are in a function so that a bundler sees no work at import.
function listFormats(): Readonly<Record<string, VatFormat>> {
  const british: VatFormat = {
    form: /^(?:\d{9}|\d{12}|GD[0-4]\d\d|HA[5-9]\d\d)$/,
    check: unitedKingdom.calcFn,
    example: "980780684",
  };
  return {
    AT: { form: /^U\d{8}$/, check: (number) => austria.calcFn(number.slice(1)), example: "U13585627" },
    BE: {
      form: /^[01]\d{9}$/,
      check: checkBelgian,
      example: "0403019261",
      respell: (number) => number.replace(/^[1-9]\d{8}$/, "0$&"),
    },
    BG: { form: /^\d{9,10}$/, check: bulgaria.calcFn, example: "175074752" },
    CH: {
      form: /^E\d{9}$/,
      check: (number) => switzerland.calcFn(number.slice(1)),
      example: "E107787577",
      // The suffix is the word for VAT in one of four languages.
      respell: (number) => number.replace(/^E?(\d{9})(?:MWST|TVA|IVA|TPV)?$/, "E$1"),
    },
    CY: { form: /^(?!12)\d{8}[A-Z]$/, check: cyprus.calcFn, example: "10259033P" },
    CZ: { form: CZECH_FORM, check: checkCzech, example: "25123891" },
    DE: { form: /^[1-9]\d{8}$/, check: germany.calcFn, example: "136695976" },
    DK: { form: /^[1-9]\d{7}$/, check: denmark.calcFn, example: "13585628" },
    EE: { form: /^10\d{7}$/, check: estonia.calcFn, example: "100931558" },
    EL: {
      form: /^\d{9}$/,
      check: greece.calcFn,
      example: "094259216",
      respell: (number) => number.replace(/^\d{8}$/, "0$&"),
    },
    ES: { form: /^(?:[\dKLMXYZ]\d{7}[A-Z]|[A-HJNP-SUVW]\d{7}[\dA-J])$/, check: checkSpanish, example: "B58378431" },
    FI: { form: /^\d{8}$/, check: checkFinnish, example: "20774740" },
    FR: { form: /^[\dA-HJ-NP-Z]{2}\d{9}$/, check: checkFrench, example: "40303265045" },
    GB: british,
    HR: { form: /^\d{11}$/, check: croatia.calcFn, example: "33392005961" },
    HU: { form: /^\d{8}$/, check: hungary.calcFn, example: "12892312" },
    IE: { form: /^(?:\d{7}[A-W]{1,2}|\d[A-Z+*]\d{5}[A-W])$/, check: checkIrish, example: "6433435F" },
    IT: { form: ITALIAN_FORM, check: italy.calcFn, example: "00743110157" },
    LT: { form: /^(?:\d{7}|\d{10})1\d$/, check: lithuania.calcFn, example: "119511515" },
    LU: { form: /^\d{8}$/, check: luxembourg.calcFn, example: "15027442" },
    LV: { form: /^\d{11}$/, check: checkLatvian, example: "40003521600" },
    MT: { form: /^[1-9]\d{7}$/, check: malta.calcFn, example: "11679112" },
    NL: {
      form: /^\d{9}B(?!00)\d\d$/,
      check: checkDutch,
      example: "004495445B01",
      respell: (number) => number.replace(/^\d{7,8}B\d\d$/, (short) => short.padStart(12, "0")),
    },
    NO: {
      form: /^\d{9}$/,
      check: norway.calcFn,
      example: "995525828",
      respell: (number) => number.replace(/MVA$/, ""),
    },
    PL: { form: /^\d{10}$/, check: checkPolish, example: "8567346215" },
    PT: { form: /^[1-9]\d{8}$/, check: portugal.calcFn, example: "501964843" },
    RO: { form: /^[1-9]\d{1,9}$/, check: romania.calcFn, example: "18547290" },
    SE: { form: /^\d{10}01$/, check: sweden.calcFn, example: "123456789701" },
    SI: { form: /^[1-9]\d{7}$/, check: slovenia.calcFn, example: "50223054" },
    SK: { form: /^[1-9]\d[2346-9]\d{7}$/, check: slovakiaRepublic.calcFn, example: "2022749619" },
    XI: british,
  };
}

let formats: Readonly<Record<string, VatFormat>> | undefined;

/** The format of the numbers with this prefix of two capitals, if they are read. */
export function findVatFormat(prefix: string): VatFormat | undefined {
  return (formats ??= listFormats())[prefix];
}
