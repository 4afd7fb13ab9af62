import type { Family } from "../pack-of.js";
import { inCountry, write } from "./wording.js";

const sample = ({ example, country }: { example: string; country: string }): string =>
  `${write.value(example)}${inCountry(country)}`;

/** The messages about countries and addresses. */
export const place = {
  "country.unknown": "Saisissez un code pays à deux lettres, par exemple FR ou CA",

  "postal_code.country_required": "Choisissez le pays du code postal",
  "postal_code.unknown_country": "Choisissez un pays valide pour le code postal",
  "postal_code.wrong_country": ({ country }) => `Saisissez un code postal de ce pays\u00a0: ${write.country(country)}`,
  "postal_code.invalid_format": (params) => `Saisissez un code postal au format ${sample(params)}`,
  "postal_code.never_used": (params) =>
    `Vérifiez si le code postal contient une lettre ou un nombre jamais utilisé dans les codes tels que ${sample(params)}`,
  "postal_code.leading_zeros": (params) =>
    `Conservez les zéros initiaux et saisissez un code postal au format ${sample(params)}`,
  "postal_code.invalid_character":
    "Utilisez uniquement les lettres de A à Z, des chiffres, des espaces et des tirets dans le code postal",
  "postal_code.wrong_length": ({ min, max }) =>
    `Saisissez un code postal de ${write.value(min)} à ${write.value(max)} caractères`,
} satisfies Family;
