import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about UUIDs, barcodes and language tags. */
export const identifiers = {
  "uuid.not_standard":
    "Проверьте UUID: его третья или четвёртая группа начинается с символа, которого не допускает ни одна версия",
  "uuid.wrong_version": ({ version }) => `Введите UUID версии ${write.value(version)}`,

  "gtin.invalid_character": "Введите только цифры под штрихкодом, например 4006381333931",
  "gtin.wrong_length": "Введите 8, 12, 13 или 14 цифр либо ISBN из 10 символов",
  "gtin.leading_zeros": "Введите все 8, 12, 13 или 14 цифр, включая нули в начале",

  "language_tag.invalid": "Введите код одного языка, например ru или pt-BR",
  "language_tag.unknown_language": "Начните с кода известного языка, например ru или ja",
  "language_tag.unknown_script": "Используйте код известной письменности, например Hant в zh-Hant",
  "language_tag.unknown_region": "Используйте код известной страны или региона, например BR в pt-BR",
} satisfies Family;
