import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about UUIDs, barcodes and language tags. */
export const identifiers = {
  "uuid.not_standard":
    "Revise el UUID, ya que su tercer o cuarto grupo empieza por un carácter que ninguna versión admite",
  "uuid.wrong_version": ({ version }) => `Introduzca un UUID de la versión ${write.value(version)}`,

  "gtin.invalid_character": "Introduzca solo los dígitos que hay bajo el código de barras, como en 4006381333931",
  "gtin.wrong_length": "Introduzca 8, 12, 13 o 14 dígitos, o un ISBN de 10",
  "gtin.leading_zeros": "Introduzca los 8, 12, 13 o 14 dígitos, incluidos los ceros iniciales",

  "language_tag.invalid": "Introduzca el código de un solo idioma, como es o pt-BR",
  "language_tag.unknown_language": "Empiece con el código de un idioma conocido, como es o ja",
  "language_tag.unknown_script": "Use el código de un sistema de escritura conocido, como Hant en zh-Hant",
  "language_tag.unknown_region": "Use el código de un país o una región conocidos, como BR en pt-BR",
} satisfies Family;
