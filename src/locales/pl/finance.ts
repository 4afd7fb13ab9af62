import type { Family } from "../pack-of.js";
import { digits, size, write } from "./wording.js";

/** The messages about money, cards, bank accounts and VAT numbers. */
export const finance = {
  "money.invalid": "Wpisz jedną kwotę, np. 12.50 lub -12.50",
  "money.currency_required": "Podaj trzyliterowy kod waluty, np. PLN lub EUR",
  "money.currency_not_allowed": ({ allowed }) => `Użyj waluty ${write.any(allowed)}`,
  "money.wrong_currency": ({ currency }) => `Wpisz kwotę w ${write.value(currency)}`,
  "money.no_minor_unit": "Użyj waluty, w której podaje się ceny, a nie kruszcu ani jednostki rozliczeniowej",
  "money.too_many_decimals": ({ max }) =>
    max === 0 ? "Wpisz pełną kwotę, bez części dziesiętnej" : `Wpisz maksymalnie ${digits(max)} w części dziesiętnej`,
  "money.too_large": ({ max }) => `Wpisz kwotę, która ma maksymalnie ${digits(max)} w części całkowitej`,
  "money.two_amounts": "Prześlij kwotę albo jej wartość w jednostkach zdawkowych, a nie dwie różne wartości",

  "currency.unknown": "Wpisz prawidłowy trzyliterowy kod waluty, np. PLN lub EUR",

  "card.invalid_character": "W numerze karty użyj tylko cyfr",
  "card.wrong_length": ({ min, max }) =>
    `Wpisz numer karty, który ma od ${write.value(min)} do ${write.value(max)} cyfr`,
  "card.leading_zero": "Sprawdź pierwszą cyfrę, ponieważ żaden numer karty nie zaczyna się od 0",
  "card.not_stored": "Wpisz numer karty ponownie, ponieważ nigdy nie jest zapisywany",

  "card_expiry.invalid": "Wpisz miesiąc i rok tak jak na karcie, np. 05/31",
  "card_expiry.invalid_month": "Wpisz miesiąc od 01 do 12",
  "card_expiry.invalid_year": "Zapisz rok dwiema lub czterema cyframi, np. 31 lub 2031",
  "card_expiry.expired": "Użyj karty, która nie straciła ważności",

  "code.invalid_character": "Użyj tylko liter od A do Z i cyfr",

  "iban.unknown_country": "Zacznij IBAN od dwóch liter kraju, który stosuje IBAN, np. PL lub DE",
  "iban.wrong_length": ({ country, length }) =>
    `IBAN zaczynający się od ${write.value(country)} ma ${size(length, "characters")}, nie licząc spacji`,
  "iban.invalid_format": "Sprawdź, czy w numerze IBAN nie ma litery zamiast cyfry lub odwrotnie",

  "bic.wrong_length": "Wpisz kod BIC złożony z 8 lub 11 liter i cyfr",
  "bic.unknown_country": "Sprawdź 5. i 6. znak kodu BIC, czyli dwie litery oznaczające kraj",

  "vat.country_required": "Zacznij numer VAT od dwóch liter oznaczających kraj, np. PL lub DE",
  "vat.unsupported_country": "Wpisz numer VAT z UE, Wielkiej Brytanii, Szwajcarii lub Norwegii",
  "vat.wrong_country": ({ prefix }) => `Wpisz numer VAT zaczynający się od ${write.value(prefix)}`,
  "vat.invalid_format": ({ example }) => `Wpisz numer VAT w formacie ${write.value(example)}`,
} satisfies Family;
