import type { Family } from "../pack-of.js";
import { inCountry, write } from "./wording.js";

const sample = ({ example, country }: { example: string; country: string }): string =>
  `${write.value(example)}${inCountry(country)}`;

/** The messages about countries, addresses and coordinates. */
export const place = {
  "country.unknown": "Vérifiez le nom du pays ou saisissez son code, par exemple FR ou CA",
  "country.ambiguous": ({ countries }) =>
    `Saisissez le nom complet du pays ou son code, car ce nom peut désigner ${write.any(countries)}`,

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

  "address.unknown_region": ({ country }) =>
    `Saisissez le nom ou le code d’un État, d’une province ou d’un territoire${inCountry(country)}`,
  "address.wrong_country": ({ country }) =>
    `Saisissez une adresse située dans ce pays\u00a0: ${write.country(country)}`,

  "coordinates.invalid": "Saisissez une latitude et une longitude, par exemple 48.86, 2.29",
  "coordinates.invalid_angle":
    "Saisissez des degrés, par exemple 48.86, les minutes et secondes éventuelles étant inférieures à 60",
  "coordinates.latitude_range": "Saisissez une latitude comprise entre -90 (sud) et 90 (nord)",
  "coordinates.longitude_range": "Saisissez une longitude comprise entre -180 (ouest) et 180 (est)",
} satisfies Family;
