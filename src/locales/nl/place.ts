import type { Family } from "../pack-of.js";
import { inCountry, write } from "./wording.js";

const sample = ({ example, country }: { example: string; country: string }): string =>
  `${write.value(example)}${inCountry(country)}`;

/** The messages about countries, addresses and coordinates. */
export const place = {
  "country.unknown": "Controleer de naam van het land of vul de landcode in, bijvoorbeeld NL of BE",
  "country.ambiguous": ({ countries }) =>
    `Vul de volledige naam of de code van het land in, want deze naam kan ${write.any(countries)} betekenen`,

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

  "address.unknown_region": ({ country }) =>
    `Vul de naam of code van een staat, provincie of territorium in${inCountry(country)}`,
  "address.wrong_country": ({ country }) => `Vul een adres in dit land in: ${write.country(country)}`,

  "coordinates.invalid": "Vul een breedtegraad en een lengtegraad in, bijvoorbeeld 48.86, 2.29",
  "coordinates.invalid_angle": "Vul graden in, bijvoorbeeld 48.86, met eventuele minuten en seconden onder de 60",
  "coordinates.latitude_range": "Vul een breedtegraad van -90 (zuid) tot en met 90 (noord) in",
  "coordinates.longitude_range": "Vul een lengtegraad van -180 (west) tot en met 180 (oost) in",
} satisfies Family;
