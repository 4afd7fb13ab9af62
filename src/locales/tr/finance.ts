import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about money, bank accounts, cards and VAT numbers. */
export const finance = {
  "bic.wrong_length": "BIC, 8 veya 11 harf ve rakamdan oluşmalıdır",
  "bic.unknown_country": "BIC kodunun ülkeyi belirten 5. ve 6. karakterlerini kontrol edin",

  "card_expiry.invalid": "Ayı ve yılı kartta yazdığı gibi girin, örneğin 05/31",
  "card_expiry.invalid_month": "01 ile 12 arasında bir ay girin",
  "card_expiry.invalid_year": "Yılı iki veya dört basamaklı girin, örneğin 31 veya 2031",
  "card_expiry.expired": "Süresi dolmamış bir kart kullanın",

  "card.invalid_character": "Kart numarasında yalnızca rakam kullanın",
  "card.wrong_length": ({ min, max }) =>
    `Kart numarası ${write.number(min)} ile ${write.number(max)} arasında rakamdan oluşmalıdır`,
  "card.leading_zero": "Hiçbir kart numarası 0 ile başlamadığından ilk rakamı kontrol edin",
  "card.not_stored": "Kart numarası hiçbir zaman saklanmadığından numarayı yeniden girin",

  "code.invalid_character": "Yalnızca rakamları ve İngiliz alfabesindeki harfleri (A-Z) kullanın",

  "iban.unknown_country": "IBAN’a, IBAN kullanan bir ülkenin iki harfli koduyla başlayın, örneğin TR veya DE",
  "iban.wrong_length": ({ country, length }) =>
    `${write.value(country)} ile başlayan bir IBAN, ${write.number(length)} harf ve rakamdan oluşmalıdır`,
  "iban.invalid_format": "IBAN’da rakam yerine harf veya harf yerine rakam olup olmadığını kontrol edin",

  "money.invalid": "Tek bir tutar girin, örneğin 12.50 veya -12.50",
  "money.currency_required": "Para birimini üç harfli koduyla belirtin, örneğin TRY veya EUR",
  "money.currency_not_allowed": ({ allowed }) => `Para birimi olarak ${write.any(allowed)} kullanın`,
  "money.no_minor_unit": "Değerli maden veya hesap birimi yerine fiyatlarda kullanılan bir para birimi kullanın",
  "money.too_many_decimals": ({ max }) =>
    max === 0
      ? "Tutarı ondalık kısım olmadan, tam sayı olarak girin"
      : `Ondalık kısımda en fazla ${write.number(max)} basamak kullanın`,
  "money.too_large": ({ max }) => `Tam kısmı en fazla ${write.number(max)} basamaklı bir tutar girin`,
  "money.two_amounts": "Birbirinden farklı iki değer yerine tutarı veya alt birim cinsinden karşılığını gönderin",
  "money.wrong_currency": ({ currency }) => `${write.value(currency)} cinsinden bir tutar girin`,
  "currency.unknown": "Üç harfli bir para birimi kodu girin, örneğin TRY veya EUR",

  "vat.country_required": "KDV numarasına ülkesinin iki harfli koduyla başlayın, örneğin DE veya FR",
  "vat.unsupported_country": "AB, Birleşik Krallık, İsviçre veya Norveç’e ait bir KDV numarası girin",
  "vat.wrong_country": ({ prefix }) => `${write.value(prefix)} ile başlayan bir KDV numarası girin`,
  "vat.invalid_format": ({ example }) => `KDV numarasını ${write.value(example)} biçiminde girin`,
} satisfies Family;
