import creditCardType from "credit-card-type";
import type { ParseOptions } from "../../../core/parser.js";
import { isRefusal, refuser, type Outcome } from "../../../core/refusal.js";
import { refuseScientificNotation, type spreadsheetMessages } from "../../../core/spreadsheet-number.js";
import { MAX_VALUE_LENGTH, readText } from "../../../core/text.js";
import { valueClass } from "../../../core/value-class.js";
import { HIDDEN, type Seal } from "../../../core/value.js";
import { refuseCheckDigits, type checkDigitMessages } from "../../check-digits.js";
import { dropSeparators } from "../compact.js";
import { CARD_LENGTHS, findCardFault } from "./fault.js";
import { SecretValue } from "./secret.js";

/** A card network, as the package credit-card-type names it. A later version of that may know more. */
export type CardBrand =
  | "american-express"
  | "diners-club"
  | "discover"
  | "elo"
  | "hiper"
  | "hipercard"
  | "jcb"
  | "maestro"
  | "mastercard"
  | "mir"
  | "naranja"
  | "troy"
  | "unionpay"
  | "verve"
  | "visa"
  | (string & {});

/** The English messages of `CardNumber`. */
export const cardMessages = {
  "card.invalid_character": "Use only digits in the card number",
  "card.wrong_length": ({ min, max }: { min: number; max: number }): string =>
    `A card number has ${min} to ${max} digits`,
  "card.leading_zero": "Check the first digit, as no card number starts with 0",
  "card.not_stored": "Enter the card number again, as it is never stored",
};

const refuse = /* @__PURE__ */ refuser(cardMessages);

const CURE = "A CardNumber must not be stored: store the payment provider's token for the card instead";

/** Only text is read: a number has too few digits to hold every card's. */
function readDigits(input: unknown): Outcome<string> {
  const text = readText(input);
  if (isRefusal(text)) return text;
  const digits = dropSeparators(text);
  if (/\D/.test(digits)) return refuseScientificNotation(text) ?? refuse("card.invalid_character");
  switch (findCardFault(digits)) {
    case "length":
      return refuse("card.wrong_length", CARD_LENGTHS);
    case "leading zero":
      return refuse("card.leading_zero");
    case "check digit":
      return refuseCheckDigits();
    case undefined:
      return digits;
  }
}

/**
 * The number of a payment card: 12 to 19 digits with a right check digit (ISO/IEC 7812), of any brand.
 *
 * It is a secret. It prints and serialises masked, only `reveal()` and `key` give its digits, and it cannot be stored.
 *
 * @example
 * CardNumber.tryCreate("4242 4242 4242 4242").map(String); // ok("•••4242")
 */
export class CardNumber extends valueClass<CardNumber, string, ParseOptions, typeof SecretValue>(SecretValue, {
  name: "CardNumber",
  field: "cardNumber",
  options: {},
  stored: () => ({ kind: "secret", cure: CURE }),
  headers: ["Card number", "Credit card number"],
  inputOf: (card: SecretValue) => card.reveal(),
  reader: () => readDigits,
  load: () => refuse("card.not_stored"),
  create: (seal, digits): CardNumber => new CardNumber(seal, digits),
  schema: (_options, side) =>
    side === "output"
      ? { type: "string", pattern: `^${HIDDEN}\\d{4}$`, examples: [`${HIDDEN}4242`] }
      : { type: "string", maxLength: MAX_VALUE_LENGTH, examples: ["4242 4242 4242 4242"] },
}) {
  declare static readonly "~messages": typeof cardMessages & typeof checkDigitMessages & typeof spreadsheetMessages;
  declare readonly "~brand": "CardNumber";

  static override get name(): string {
    return "CardNumber";
  }

  /** The network that the first digits belong to, if it is known. */
  declare readonly brand: CardBrand | undefined;

  /** The last four digits, which a receipt may show. */
  declare readonly last4: string;

  private constructor(seal: Seal, digits: string) {
    super(seal, digits);
    this.brand = creditCardType(digits)[0]?.type;
    this.last4 = digits.slice(-4);
  }

  /** The last four digits, as in `•••4242`. */
  override get masked(): string {
    return HIDDEN + this.last4;
  }

  /** Throws, so that a card's number cannot reach a database as a query parameter. */
  override toPostgres(): never {
    throw new TypeError(CURE);
  }
}
