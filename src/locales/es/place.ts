import type { Family } from "../pack-of.js";
import { inCountry, write } from "./wording.js";

const sample = ({ example, country }: { example: string; country: string }): string =>
  `${write.value(example)}${inCountry(country)}`;

/** The messages about countries, addresses and coordinates. */
export const place = {
  "country.unknown": "Revise el nombre del país o introduzca su código, como ES o MX",
  "country.ambiguous": ({ countries }) =>
    `Introduzca el nombre completo del país o su código, ya que este nombre puede referirse a ${write.any(countries)}`,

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

  "address.unknown_region": ({ country }) =>
    `Introduzca el nombre o el código de un estado, una provincia o un territorio${inCountry(country)}`,
  "address.wrong_country": ({ country }) => `Introduzca una dirección de este país: ${write.country(country)}`,

  "coordinates.invalid": "Introduzca una latitud y una longitud, como 48.86, 2.29",
  "coordinates.invalid_angle": "Introduzca los grados, como 48.86, con minutos y segundos, si los hay, menores que 60",
  "coordinates.latitude_range": "Introduzca una latitud entre -90 (sur) y 90 (norte)",
  "coordinates.longitude_range": "Introduzca una longitud entre -180 (oeste) y 180 (este)",
} satisfies Family;
