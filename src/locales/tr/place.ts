import type { Family } from "../pack-of.js";
import { inCountry, write } from "./wording.js";

const sample = ({ example, country }: { example: string; country: string }): string =>
  `${write.value(example)}${inCountry(country)}`;

/** The messages about countries and addresses. */
export const place = {
  "country.unknown": "Bir ülke kodu girin, örneğin TR veya DE",

  "postal_code.country_required": "Posta kodunun ait olduğu ülkeyi seçin",
  "postal_code.unknown_country": "Posta kodu için geçerli bir ülke seçin",
  "postal_code.wrong_country": ({ country }) => `Şu ülkeye ait bir posta kodu girin: ${write.country(country)}`,
  "postal_code.invalid_format": (params) => `Posta kodunu şu biçimde girin: ${sample(params)}`,
  "postal_code.never_used": (params) =>
    `Posta kodunda hiç kullanılmayan bir harf veya sayı olup olmadığını kontrol edin; geçerli bir örnek: ${sample(params)}`,
  "postal_code.leading_zeros": (params) =>
    `Posta kodunu baştaki sıfırlarla birlikte şu biçimde girin: ${sample(params)}`,
  "postal_code.invalid_character":
    "Posta kodunda yalnızca İngiliz alfabesindeki harfleri, rakam, boşluk ve kısa çizgi kullanın",
  "postal_code.wrong_length": ({ min, max }) =>
    `Uzunluğu ${write.value(min)} ile ${write.value(max)} karakter arasında olan bir posta kodu girin`,
} satisfies Family;
