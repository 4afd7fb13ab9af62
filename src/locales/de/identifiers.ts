import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about UUIDs, barcodes and language tags. */
export const identifiers = {
  "uuid.not_standard":
    "Prüfen Sie die UUID, da ihre dritte oder vierte Gruppe mit einem Zeichen beginnt, das keine Version zulässt",
  "uuid.wrong_version": ({ version }) => `Geben Sie eine UUID der Version ${write.value(version)} ein`,

  "gtin.invalid_character": "Geben Sie nur die Ziffern unter dem Strichcode ein, z. B. 4006381333931",
  "gtin.wrong_length": "Geben Sie 8, 12, 13 oder 14 Ziffern ein oder eine ISBN mit 10 Stellen",
  "gtin.leading_zeros": "Geben Sie alle 8, 12, 13 oder 14 Ziffern samt führenden Nullen ein",

  "language_tag.invalid": "Geben Sie den Code einer einzelnen Sprache ein, z. B. de oder pt-BR",
  "language_tag.unknown_language": "Beginnen Sie mit dem Code einer bekannten Sprache, z. B. de oder ja",
  "language_tag.unknown_script": "Verwenden Sie den Code einer bekannten Schrift, z. B. Hant in zh-Hant",
  "language_tag.unknown_region": "Verwenden Sie den Code eines bekannten Landes oder Gebiets, z. B. BR in pt-BR",
} satisfies Family;
