import type { Family } from "../pack-of.js";
import { digits, write } from "./wording.js";

/** The messages about money, cards, bank accounts and VAT numbers. */
export const finance = {
  "money.invalid": "Geben Sie einen einzelnen Betrag ein, z. B. 12.50 oder -12.50",
  "money.currency_required": "Geben Sie die Währung mit ihrem Code aus drei Buchstaben an, z. B. EUR oder USD",
  "money.currency_not_allowed": ({ allowed }) => `Verwenden Sie als Währung ${write.any(allowed)}`,
  "money.wrong_currency": ({ currency }) => `Geben Sie einen Betrag in ${write.value(currency)} ein`,
  "money.no_minor_unit":
    "Verwenden Sie eine Währung, in der Preise angegeben werden, kein Edelmetall und keine Rechnungseinheit",
  "money.too_many_decimals": ({ max }) =>
    max === 0
      ? "Geben Sie einen ganzen Betrag ohne Dezimalstellen ein"
      : `Geben Sie höchstens ${digits(max)} nach dem Dezimalzeichen ein`,
  "money.too_large": ({ max }) => `Geben Sie einen Betrag mit höchstens ${digits(max)} vor dem Dezimalzeichen ein`,
  "money.two_amounts": "Senden Sie den Betrag oder seinen Wert in Untereinheiten, nicht zwei abweichende Angaben",

  "currency.unknown": "Geben Sie einen Währungscode aus drei Buchstaben ein, z. B. EUR oder USD",

  "card.invalid_character": "Verwenden Sie in der Kartennummer nur Ziffern",
  "card.wrong_length": ({ min, max }) =>
    `Geben Sie eine Kartennummer mit ${write.value(min)} bis ${write.value(max)} Ziffern ein`,
  "card.leading_zero": "Prüfen Sie die erste Ziffer, da keine Kartennummer mit 0 beginnt",
  "card.not_stored": "Geben Sie die Kartennummer erneut ein, da sie nie gespeichert wird",

  "card_expiry.invalid": "Geben Sie Monat und Jahr wie auf der Karte ein, z. B. 05/31",
  "card_expiry.invalid_month": "Geben Sie einen Monat von 01 bis 12 ein",
  "card_expiry.invalid_year": "Geben Sie das Jahr zwei- oder vierstellig ein, z. B. 31 oder 2031",
  "card_expiry.expired": "Verwenden Sie eine Karte, die noch nicht abgelaufen ist",

  "code.invalid_character": "Verwenden Sie nur die Buchstaben A bis Z und Ziffern",

  "iban.unknown_country":
    "Beginnen Sie die IBAN mit den zwei Buchstaben eines Landes, das IBANs verwendet, z. B. DE oder AT",
  "iban.wrong_length": ({ country, length }) =>
    `Eine IBAN, die mit ${write.value(country)} beginnt, hat ${write.value(length)} Buchstaben und Ziffern`,
  "iban.invalid_format": "Prüfen Sie, ob in der IBAN ein Buchstabe statt einer Ziffer steht oder umgekehrt",

  "bic.wrong_length": "Geben Sie einen BIC mit 8 oder 11 Buchstaben und Ziffern ein",
  "bic.unknown_country": "Prüfen Sie das 5. und 6. Zeichen des BIC, die den Ländercode bilden",

  "vat.country_required": "Beginnen Sie die USt-IdNr. mit den zwei Buchstaben ihres Landes, z. B. DE oder AT",
  "vat.unsupported_country":
    "Geben Sie eine USt-IdNr. aus der EU, dem Vereinigten Königreich, der Schweiz oder Norwegen ein",
  "vat.wrong_country": ({ prefix }) => `Geben Sie eine USt-IdNr. ein, die mit ${write.value(prefix)} beginnt`,
  "vat.invalid_format": ({ example }) => `Geben Sie die USt-IdNr. in der Form ${write.value(example)} ein`,
} satisfies Family;
