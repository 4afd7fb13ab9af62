import type { Family } from "../pack-of.js";
import { inCountry, write } from "./wording.js";

const sample = ({ example, country }: { example: string; country: string }): string =>
  `${write.value(example)}${inCountry(country)}`;

/** The messages about countries and addresses. */
export const place = {
  "country.unknown": "Vul een landcode in, bijvoorbeeld NL of BE",

  "postal_code.country_required": "Kies het land van de postcode",
  "postal_code.unknown_country": "Kies een geldig land voor de postcode",
  "postal_code.wrong_country": ({ country }) => `Vul een postcode uit dit land in: ${write.country(country)}`,
  "postal_code.invalid_format": (params) => `Vul een postcode in zoals ${sample(params)}`,
  "postal_code.never_used": (params) =>
    `Controleer de postcode op letters of cijfers die nooit worden gebruikt; geldig is bijvoorbeeld ${sample(params)}`,
  "postal_code.leading_zeros": (params) =>
    `Vul de postcode in met de nullen aan het begin, in deze notatie: ${sample(params)}`,
  "postal_code.invalid_character":
    "Gebruik in de postcode alleen de letters A tot en met Z, cijfers, spaties en koppeltekens",
  "postal_code.wrong_length": ({ min, max }) =>
    `Vul een postcode van ${write.value(min)} tot en met ${write.value(max)} tekens in`,
} satisfies Family;
