import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about UUIDs, barcodes and language tags. */
export const identifiers = {
  "uuid.not_standard":
    "Verifique o UUID, pois o terceiro ou o quarto grupo começa com um caractere que nenhuma versão permite",
  "uuid.wrong_version": ({ version }) => `Informe um UUID da versão ${write.value(version)}`,

  "gtin.invalid_character": "Informe apenas os dígitos abaixo do código de barras, como em 4006381333931",
  "gtin.wrong_length": "Informe 8, 12, 13 ou 14 dígitos, ou um ISBN de 10",
  "gtin.leading_zeros": "Informe todos os 8, 12, 13 ou 14 dígitos, incluindo os zeros à esquerda",

  "language_tag.invalid": "Informe o código de um único idioma, como en ou pt-BR",
  "language_tag.unknown_language": "Comece com o código de um idioma conhecido, como pt ou ja",
  "language_tag.unknown_script": "Use o código de um sistema de escrita conhecido, como Hant em zh-Hant",
  "language_tag.unknown_region": "Use o código de um país ou região conhecidos, como BR em pt-BR",
} satisfies Family;
