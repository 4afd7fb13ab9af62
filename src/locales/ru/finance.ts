import type { Family } from "../pack-of.js";
import { ofDigits, size, write } from "./wording.js";

/** The messages about money, cards, bank accounts and VAT numbers. */
export const finance = {
  "money.invalid": "Введите одну сумму, например 12.50 или -12.50",
  "money.currency_required": "Укажите трёхбуквенный код валюты, например USD или EUR",
  "money.currency_not_allowed": ({ allowed }) => `Используйте валюту ${write.any(allowed)}`,
  "money.wrong_currency": ({ currency }) => `Введите сумму в ${write.value(currency)}`,
  "money.no_minor_unit": "Используйте валюту, в которой указывают цены, а не драгоценный металл или расчётную единицу",
  "money.too_many_decimals": ({ max }) =>
    max === 0 ? "Введите целую сумму, без дробной части" : `Введите не более ${ofDigits(max)} в дробной части`,
  "money.too_large": ({ max }) => `Введите сумму, в целой части которой не более ${ofDigits(max)}`,
  "money.two_amounts": "Передайте сумму или её значение в разменных единицах, а не два разных значения",

  "currency.unknown": "Введите существующий трёхбуквенный код валюты, например USD или EUR",

  "card.invalid_character": "Используйте в номере карты только цифры",
  "card.wrong_length": ({ min, max }) => `Введите номер карты длиной от ${write.value(min)} до ${ofDigits(max)}`,
  "card.leading_zero": "Проверьте первую цифру: номер карты не может начинаться с 0",
  "card.not_stored": "Введите номер карты ещё раз: он никогда не сохраняется",

  "card_expiry.invalid": "Введите месяц и год так, как они указаны на карте, например 05/31",
  "card_expiry.invalid_month": "Введите месяц от 01 до 12",
  "card_expiry.invalid_year": "Укажите год двумя или четырьмя цифрами, например 31 или 2031",
  "card_expiry.expired": "Используйте карту, срок действия которой не истёк",

  "code.invalid_character": "Используйте только латинские буквы от A до Z и цифры",

  "iban.unknown_country": "Начните IBAN с двухбуквенного кода страны, в которой есть IBAN, например DE или GB",
  "iban.wrong_length": ({ country, length }) =>
    `IBAN, который начинается с ${write.value(country)}, содержит ${size(length, "characters")}, не считая пробелов`,
  "iban.invalid_format": "Проверьте, нет ли в IBAN буквы вместо цифры или цифры вместо буквы",

  "bic.wrong_length": "Введите BIC из 8 или 11 букв и цифр",
  "bic.unknown_country": "Проверьте 5-й и 6-й символы BIC: это двухбуквенный код страны",

  "vat.country_required": "Начните номер плательщика НДС с двухбуквенного кода страны, например DE или FR",
  "vat.unsupported_country": "Введите номер плательщика НДС из ЕС, Великобритании, Швейцарии или Норвегии",
  "vat.wrong_country": ({ prefix }) => `Введите номер плательщика НДС, который начинается с ${write.value(prefix)}`,
  "vat.invalid_format": ({ example }) => `Введите номер плательщика НДС в формате ${write.value(example)}`,
} satisfies Family;
