import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about UUIDs, barcodes and language tags. */
export const identifiers = {
  "uuid.not_standard":
    "Vérifiez l’UUID, car son troisième ou quatrième groupe commence par un caractère qu’aucune version n’autorise",
  "uuid.wrong_version": ({ version }) => `Saisissez un UUID de version ${write.value(version)}`,

  "gtin.invalid_character": "Saisissez uniquement les chiffres situés sous le code-barres, par exemple 4006381333931",
  "gtin.wrong_length": "Saisissez 8, 12, 13 ou 14 chiffres, ou un ISBN à 10 caractères",
  "gtin.leading_zeros": "Saisissez les 8, 12, 13 ou 14 chiffres, y compris les zéros du début",

  "language_tag.invalid": "Saisissez le code d’une seule langue, par exemple fr ou pt-BR",
  "language_tag.unknown_language": "Commencez par le code d’une langue connue, par exemple fr ou ja",
  "language_tag.unknown_script": "Utilisez le code d’une écriture connue, par exemple Hant dans zh-Hant",
  "language_tag.unknown_region": "Utilisez le code d’un pays ou d’une région connus, par exemple BR dans pt-BR",
} satisfies Family;
