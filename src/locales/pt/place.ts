import type { Family } from "../pack-of.js";
import { inCountry, write } from "./wording.js";

const sample = ({ example, country }: { example: string; country: string }): string =>
  `${write.value(example)}${inCountry(country)}`;

/** The messages about countries, addresses and coordinates. */
export const place = {
  "country.unknown": "Verifique o nome do país ou informe o código dele, como BR ou PT",
  "country.ambiguous": ({ countries }) =>
    `Informe o nome completo ou o código do país, pois este nome pode se referir a ${write.any(countries)}`,

  "postal_code.country_required": "Escolha o país do código postal",
  "postal_code.unknown_country": "Escolha um país válido para o código postal",
  "postal_code.wrong_country": ({ country }) => `Informe um código postal deste país: ${write.country(country)}`,
  "postal_code.invalid_format": (params) => `Informe um código postal no formato ${sample(params)}`,
  "postal_code.never_used": (params) =>
    `Confira se o código postal tem alguma letra ou número que não é usado em códigos como ${sample(params)}`,
  "postal_code.leading_zeros": (params) =>
    `Mantenha os zeros à esquerda e informe um código postal no formato ${sample(params)}`,
  "postal_code.invalid_character": "Use apenas letras de A a Z, dígitos, espaços e hifens no código postal",
  "postal_code.wrong_length": ({ min, max }) =>
    `Informe um código postal de ${write.value(min)} a ${write.value(max)} caracteres`,

  "address.unknown_region": ({ country }) =>
    `Informe o nome ou a sigla de um estado, província ou território${inCountry(country)}`,
  "address.wrong_country": ({ country }) => `Informe um endereço neste país: ${write.country(country)}`,

  "coordinates.invalid": "Informe uma latitude e uma longitude, como 48.86, 2.29",
  "coordinates.invalid_angle": "Informe os graus, como 48.86, com minutos e segundos, se houver, menores que 60",
  "coordinates.latitude_range": "Informe uma latitude entre -90 (sul) e 90 (norte)",
  "coordinates.longitude_range": "Informe uma longitude entre -180 (oeste) e 180 (leste)",
} satisfies Family;
