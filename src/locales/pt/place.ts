import type { Family } from "../pack-of.js";
import { inCountry, write } from "./wording.js";

const sample = ({ example, country }: { example: string; country: string }): string =>
  `${write.value(example)}${inCountry(country)}`;

/** The messages about countries and addresses. */
export const place = {
  "country.unknown": "Informe o código de duas letras de um país, como BR ou PT",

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
} satisfies Family;
