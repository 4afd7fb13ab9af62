import type { Family } from "../pack-of.js";
import { inCountry, ofSize, write } from "./wording.js";

const sample = ({ example, country }: { example: string; country: string }): string =>
  `${write.value(example)}${inCountry(country)}`;

/** The messages about countries and addresses. */
export const place = {
  "country.unknown": "Введите двухбуквенный код страны, например RU или US",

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
} satisfies Family;
