import type { Family } from "../pack-of.js";
import { inCountry, write } from "./wording.js";

const sample = ({ example, country }: { example: string; country: string }): string =>
  `${write.value(example)}${inCountry(country)}`;

/** The messages about countries, addresses and coordinates. */
export const place = {
  "country.unknown": "Prüfen Sie den Namen des Landes oder geben Sie seinen Code ein, z. B. DE oder US",
  "country.ambiguous": ({ countries }) =>
    `Geben Sie den vollständigen Namen oder den Code des Landes ein, da ${write.any(countries)} gemeint sein kann`,

  "postal_code.country_required": "Wählen Sie das Land zur Postleitzahl",
  "postal_code.unknown_country": "Wählen Sie ein gültiges Land zur Postleitzahl",
  "postal_code.wrong_country": ({ country }) =>
    `Geben Sie eine Postleitzahl aus diesem Land ein: ${write.country(country)}`,
  "postal_code.invalid_format": (params) => `Geben Sie eine Postleitzahl in diesem Format ein: ${sample(params)}`,
  "postal_code.never_used": (params) =>
    `Prüfen Sie die Postleitzahl auf nicht vergebene Buchstaben oder Zahlen; gültig ist z. B. ${sample(params)}`,
  "postal_code.leading_zeros": (params) =>
    `Geben Sie die Postleitzahl samt führenden Nullen in diesem Format ein: ${sample(params)}`,
  "postal_code.invalid_character":
    "Verwenden Sie in der Postleitzahl nur die Buchstaben A bis Z, Ziffern, Leerzeichen und Bindestriche",
  "postal_code.wrong_length": ({ min, max }) =>
    `Geben Sie eine Postleitzahl mit ${write.value(min)} bis ${write.value(max)} Zeichen ein`,

  "address.unknown_region": ({ country }) =>
    `Geben Sie den Namen oder Code eines Bundesstaats, einer Provinz oder eines Territoriums ein${inCountry(country)}`,
  "address.wrong_country": ({ country }) => `Geben Sie eine Adresse in diesem Land ein: ${write.country(country)}`,

  "coordinates.invalid": "Geben Sie Breiten- und Längengrad ein, z. B. 48.86, 2.29",
  "coordinates.invalid_angle": "Geben Sie Grad ein, z. B. 48.86, und etwaige Minuten und Sekunden unter 60",
  "coordinates.latitude_range": "Geben Sie einen Breitengrad von -90 (Süd) bis 90 (Nord) ein",
  "coordinates.longitude_range": "Geben Sie einen Längengrad von -180 (West) bis 180 (Ost) ein",
} satisfies Family;
