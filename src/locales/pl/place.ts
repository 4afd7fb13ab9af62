import type { Family } from "../pack-of.js";
import { inCountry, write } from "./wording.js";

const sample = ({ example, country }: { example: string; country: string }): string =>
  `${write.value(example)}${inCountry(country)}`;

/** The messages about countries, addresses and coordinates. */
export const place = {
  "country.unknown": "Sprawdź nazwę kraju lub wpisz jego kod, np. PL lub DE",
  "country.ambiguous": ({ countries }) =>
    `Wpisz pełną nazwę kraju lub jego kod, ponieważ ta nazwa może oznaczać ${write.any(countries)}`,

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

  "address.unknown_region": ({ country }) =>
    `Wpisz nazwę lub kod stanu, prowincji albo terytorium${inCountry(country)}`,
  "address.wrong_country": ({ country }) => `Wpisz adres w tym kraju: ${write.country(country)}`,

  "coordinates.invalid": "Wpisz szerokość i długość geograficzną, np. 48.86, 2.29",
  "coordinates.invalid_angle": "Wpisz stopnie, np. 48.86, a ewentualne minuty i sekundy poniżej 60",
  "coordinates.latitude_range": "Wpisz szerokość geograficzną od -90 (południe) do 90 (północ)",
  "coordinates.longitude_range": "Wpisz długość geograficzną od -180 (zachód) do 180 (wschód)",
} satisfies Family;
