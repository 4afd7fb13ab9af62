import type { Family } from "../pack-of.js";
import { inCountry, write } from "./wording.js";

const sample = ({ example, country }: { example: string; country: string }): string =>
  `${write.value(example)}${inCountry(country)}`;

/** The messages about countries and addresses. */
export const place = {
  "country.unknown": "Geben Sie einen Ländercode aus zwei Buchstaben ein, z. B. DE oder US",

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
} satisfies Family;
