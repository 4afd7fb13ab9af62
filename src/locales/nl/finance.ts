import type { Family } from "../pack-of.js";
import { digits, write } from "./wording.js";

/** The messages about money, cards, bank accounts and VAT numbers. */
export const finance = {
  "money.invalid": "Vul één bedrag in, bijvoorbeeld 12.50 of -12.50",
  "money.currency_required": "Geef de valuta op met de code van drie letters, bijvoorbeeld EUR of USD",
  "money.currency_not_allowed": ({ allowed }) => `Gebruik als valuta ${write.any(allowed)}`,
  "money.wrong_currency": ({ currency }) => `Vul een bedrag in ${write.value(currency)} in`,
  "money.no_minor_unit": "Gebruik een valuta waarin prijzen worden uitgedrukt, geen edelmetaal of rekeneenheid",
  "money.too_many_decimals": ({ max }) =>
    max === 0 ? "Vul een heel bedrag in, zonder decimalen" : `Gebruik maximaal ${digits(max)} na het decimaalteken`,
  "money.too_large": ({ max }) => `Vul een bedrag in met maximaal ${digits(max)} voor het decimaalteken`,
  "money.two_amounts": "Stuur het bedrag of de waarde in subeenheden, niet twee waarden die verschillen",

  "currency.unknown": "Vul een valutacode van drie letters in, bijvoorbeeld EUR of USD",

  "card.invalid_character": "Gebruik alleen cijfers in het kaartnummer",
  "card.wrong_length": ({ min, max }) =>
    `Vul een kaartnummer van ${write.value(min)} tot en met ${write.value(max)} cijfers in`,
  "card.leading_zero": "Controleer het eerste cijfer, want geen enkel kaartnummer begint met 0",
  "card.not_stored": "Vul het kaartnummer opnieuw in, want het wordt nooit opgeslagen",

  "card_expiry.invalid": "Vul de maand en het jaar in zoals ze op de kaart staan, bijvoorbeeld 05/31",
  "card_expiry.invalid_month": "Vul een maand van 01 tot en met 12 in",
  "card_expiry.invalid_year": "Schrijf het jaar met twee of vier cijfers, bijvoorbeeld 31 of 2031",
  "card_expiry.expired": "Gebruik een kaart die niet is verlopen",

  "code.invalid_character": "Gebruik alleen de letters A tot en met Z en cijfers",

  "iban.unknown_country": "Begin het IBAN met de twee letters van een land dat IBAN gebruikt, bijvoorbeeld NL of BE",
  "iban.wrong_length": ({ country, length }) =>
    `Een IBAN dat met ${write.value(country)} begint, heeft ${write.value(length)} letters en cijfers`,
  "iban.invalid_format": "Controleer of in het IBAN een letter op de plaats van een cijfer staat, of andersom",

  "bic.wrong_length": "Vul een BIC van 8 of 11 letters en cijfers in",
  "bic.unknown_country": "Controleer het 5e en 6e teken van de BIC, die samen de landcode vormen",

  "vat.country_required": "Begin het btw-nummer met de twee letters van het land, bijvoorbeeld NL of BE",
  "vat.unsupported_country": "Vul een btw-nummer uit de EU, het Verenigd Koninkrijk, Zwitserland of Noorwegen in",
  "vat.wrong_country": ({ prefix }) => `Vul een btw-nummer in dat met ${write.value(prefix)} begint`,
  "vat.invalid_format": ({ example }) => `Schrijf het btw-nummer als ${write.value(example)}`,
} satisfies Family;
