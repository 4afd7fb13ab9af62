import type { Family } from "../pack-of.js";
import { inCountry, write } from "./wording.js";

const sample = ({ example, country }: { example: string; country: string }): string =>
  `${write.value(example)}${inCountry(country)}`;

/** The messages about countries and addresses. */
export const place = {
  "country.unknown": "Bir ülkenin İngilizce adını veya kodunu girin, örneğin Germany veya DE",
  "country.ambiguous": ({ countries }) =>
    `Bu ad ${write.any(countries)} anlamına gelebileceğinden ülkenin tam adını veya kodunu girin`,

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

  "address.unknown_region": ({ country }) =>
    `Şu ülkedeki bir eyaletin, ilin veya bölgenin adını ya da kodunu girin: ${write.country(country)}`,
  "address.wrong_country": ({ country }) => `Şu ülkede bulunan bir adres girin: ${write.country(country)}`,

  "coordinates.invalid": "Bir enlem ve bir boylam girin, örneğin 48.86, 2.29",
  "coordinates.invalid_angle": "Dereceyi girin, örneğin 48.86; varsa dakika ve saniye 60 değerinden küçük olmalıdır",
  "coordinates.latitude_range": "-90 (güney) ile 90 (kuzey) arasında bir enlem girin",
  "coordinates.longitude_range": "-180 (batı) ile 180 (doğu) arasında bir boylam girin",
} satisfies Family;
