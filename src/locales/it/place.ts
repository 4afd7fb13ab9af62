import type { Family } from "../pack-of.js";
import { inCountry, write } from "./wording.js";

const sample = ({ example, country }: { example: string; country: string }): string =>
  `${write.value(example)}${inCountry(country)}`;

/** The messages about countries and addresses. */
export const place = {
  "country.unknown": "Inserisci il codice di un paese, ad esempio IT o CH",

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
} satisfies Family;
