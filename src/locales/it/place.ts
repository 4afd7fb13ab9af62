import type { Family } from "../pack-of.js";
import { inCountry, write } from "./wording.js";

const sample = ({ example, country }: { example: string; country: string }): string =>
  `${write.value(example)}${inCountry(country)}`;

/** The messages about countries, addresses and coordinates. */
export const place = {
  "country.unknown": "Controlla il nome del paese o inserisci il suo codice, ad esempio IT o CH",
  "country.ambiguous": ({ countries }) =>
    `Inserisci il nome completo del paese o il suo codice, perché questo nome può indicare ${write.any(countries)}`,

  "postal_code.country_required": "Scegli il paese del codice postale",
  "postal_code.unknown_country": "Scegli un paese valido per il codice postale",
  "postal_code.wrong_country": ({ country }) =>
    `Inserisci un codice postale di questo paese: ${write.country(country)}`,
  "postal_code.invalid_format": (params) => `Inserisci un codice postale in questo formato: ${sample(params)}`,
  "postal_code.never_used": (params) =>
    `Controlla se il codice postale contiene lettere o numeri mai usati; un esempio valido è ${sample(params)}`,
  "postal_code.leading_zeros": (params) =>
    `Inserisci il codice postale con gli zeri iniziali, in questo formato: ${sample(params)}`,
  "postal_code.invalid_character": "Usa nel codice postale solo lettere dalla A alla Z, cifre, spazi e trattini",
  "postal_code.wrong_length": ({ min, max }) =>
    `Inserisci un codice postale che abbia da ${write.value(min)} a ${write.value(max)} caratteri`,

  "address.unknown_region": ({ country }) =>
    `Inserisci il nome o la sigla di uno stato, una provincia o un territorio${inCountry(country)}`,
  "address.wrong_country": ({ country }) => `Inserisci un indirizzo di questo paese: ${write.country(country)}`,

  "coordinates.invalid": "Inserisci una latitudine e una longitudine, ad esempio 48.86, 2.29",
  "coordinates.invalid_angle": "Inserisci i gradi, ad esempio 48.86, con eventuali primi e secondi inferiori a 60",
  "coordinates.latitude_range": "Inserisci una latitudine da -90 (sud) a 90 (nord)",
  "coordinates.longitude_range": "Inserisci una longitudine da -180 (ovest) a 180 (est)",
} satisfies Family;
