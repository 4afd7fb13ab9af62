import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about UUIDs, barcodes and language tags. */
export const identifiers = {
  "uuid.not_standard":
    "Controleer de UUID, want de derde of vierde groep begint met een teken dat geen enkele versie toestaat",
  "uuid.wrong_version": ({ version }) => `Vul een UUID van versie ${write.value(version)} in`,

  "gtin.invalid_character": "Vul alleen de cijfers onder de streepjescode in, bijvoorbeeld 4006381333931",
  "gtin.wrong_length": "Vul 8, 12, 13 of 14 cijfers in, of een ISBN van 10 tekens",
  "gtin.leading_zeros": "Vul alle 8, 12, 13 of 14 cijfers in, ook de nullen aan het begin",

  "language_tag.invalid": "Vul de code van één taal in, bijvoorbeeld nl of pt-BR",
  "language_tag.unknown_language": "Begin met de code van een bekende taal, bijvoorbeeld nl of fr",
  "language_tag.unknown_script": "Gebruik de code van een bekend schrift, bijvoorbeeld Hant in zh-Hant",
  "language_tag.unknown_region": "Gebruik de code van een bekend land of gebied, bijvoorbeeld BR in pt-BR",
} satisfies Family;
