import type { Family } from "../pack-of.js";
import { inCountry, ofSize, write } from "./wording.js";

const sample = ({ example, country }: { example: string; country: string }): string =>
  `${write.value(example)}${inCountry(country)}`;

/** The messages about countries, addresses and coordinates. */
export const place = {
  "country.unknown": "Проверьте название страны или введите её код, например RU или US",
  "country.ambiguous": ({ countries }) =>
    `Введите полное название или код страны: это название может означать ${write.any(countries)}`,

  "postal_code.country_required": "Выберите страну для почтового индекса",
  "postal_code.unknown_country": "Выберите допустимую страну для почтового индекса",
  "postal_code.wrong_country": ({ country }) => `Введите почтовый индекс этой страны: ${write.country(country)}`,
  "postal_code.invalid_format": (params) => `Введите почтовый индекс в формате ${sample(params)}`,
  "postal_code.never_used": (params) =>
    `Проверьте, нет ли в почтовом индексе букв или чисел, которые не используются в индексах вида ${sample(params)}`,
  "postal_code.leading_zeros": (params) =>
    `Не опуская начальные нули, введите почтовый индекс в формате ${sample(params)}`,
  "postal_code.invalid_character": "Используйте в почтовом индексе только латинские буквы, цифры, пробелы и дефисы",
  "postal_code.wrong_length": ({ min, max }) =>
    `Введите почтовый индекс длиной от ${write.number(min)} до ${ofSize(max, "characters")}`,

  "address.unknown_region": ({ country }) =>
    `Введите название или код штата, провинции или территории${inCountry(country)}`,
  "address.wrong_country": ({ country }) => `Введите адрес в этой стране: ${write.country(country)}`,

  "coordinates.invalid": "Введите широту и долготу, например 48.86, 2.29",
  "coordinates.invalid_angle":
    "Введите градусы, например 48.86; минуты и секунды, если они есть, должны быть меньше 60",
  "coordinates.latitude_range": "Введите широту от -90 (юг) до 90 (север)",
  "coordinates.longitude_range": "Введите долготу от -180 (запад) до 180 (восток)",
} satisfies Family;
