import type { Family } from "../pack-of.js";
import { inCountry, write } from "./wording.js";

const sample = ({ example, country }: { example: string; country: string }): string =>
  `${write.value(example)}${inCountry(country)}`;

/** The messages about countries and addresses. */
export const place = {
  "country.unknown": "Wpisz kod kraju, np. PL lub DE",

  "postal_code.country_required": "Wybierz kraj, którego dotyczy kod pocztowy",
  "postal_code.unknown_country": "Wybierz prawidłowy kraj dla kodu pocztowego",
  "postal_code.wrong_country": ({ country }) => `Wpisz kod pocztowy z tego kraju: ${write.country(country)}`,
  "postal_code.invalid_format": (params) => `Wpisz kod pocztowy w formacie ${sample(params)}`,
  "postal_code.never_used": (params) =>
    `Sprawdź, czy kod pocztowy nie zawiera nieużywanych liter lub liczb; poprawny kod to np. ${sample(params)}`,
  "postal_code.leading_zeros": (params) =>
    `Wpisz kod pocztowy wraz z początkowymi zerami, w formacie ${sample(params)}`,
  "postal_code.invalid_character": "Użyj w kodzie pocztowym tylko liter od A do Z, cyfr, spacji i łączników",
  "postal_code.wrong_length": ({ min, max }) =>
    `Wpisz kod pocztowy o długości od ${write.value(min)} do ${write.value(max)} znaków`,
} satisfies Family;
