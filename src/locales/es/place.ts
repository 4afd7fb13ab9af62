import type { Family } from "../pack-of.js";
import { inCountry, write } from "./wording.js";

const sample = ({ example, country }: { example: string; country: string }): string =>
  `${write.value(example)}${inCountry(country)}`;

/** The messages about countries and addresses. */
export const place = {
  "country.unknown": "Introduzca el código de dos letras de un país, como ES o MX",

  "postal_code.country_required": "Elija el país del código postal",
  "postal_code.unknown_country": "Elija un país válido para el código postal",
  "postal_code.wrong_country": ({ country }) => `Introduzca un código postal de este país: ${write.country(country)}`,
  "postal_code.invalid_format": (params) => `Introduzca un código postal como ${sample(params)}`,
  "postal_code.never_used": (params) =>
    `Compruebe si el código postal tiene una letra o un número que no se usa en códigos como ${sample(params)}`,
  "postal_code.leading_zeros": (params) =>
    `Conserve los ceros iniciales e introduzca un código postal como ${sample(params)}`,
  "postal_code.invalid_character": "Use solo letras de la A a la Z, dígitos, espacios y guiones en el código postal",
  "postal_code.wrong_length": ({ min, max }) =>
    `Introduzca un código postal de ${write.value(min)} a ${write.value(max)} caracteres`,
} satisfies Family;
