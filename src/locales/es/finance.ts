import type { Family } from "../pack-of.js";
import { digits, write } from "./wording.js";

/** The messages about money, cards, bank accounts and VAT numbers. */
export const finance = {
  "money.invalid": "Introduzca un solo importe, como 12.50 o -12.50",
  "money.currency_required": "Indique la moneda con su código de tres letras, como EUR o USD",
  "money.currency_not_allowed": ({ allowed }) => `Use como moneda ${write.any(allowed)}`,
  "money.wrong_currency": ({ currency }) => `Introduzca un importe en ${write.value(currency)}`,
  "money.no_minor_unit": "Use una moneda en la que se expresen precios, no un metal ni una unidad de cuenta",
  "money.too_many_decimals": ({ max }) =>
    max === 0
      ? "Introduzca un importe entero, sin decimales"
      : `Use como máximo ${write.counted(max, { one: "decimal", other: "decimales" })}`,
  "money.too_large": ({ max }) => `Introduzca un importe con un máximo de ${digits(max)} en la parte entera`,
  "money.two_amounts": "Envíe el importe o su valor en unidades fraccionarias, no dos valores distintos",

  "currency.unknown": "Introduzca el código de tres letras de una moneda, como EUR o USD",

  "card.invalid_character": "Use solo dígitos en el número de tarjeta",
  "card.wrong_length": ({ min, max }) =>
    `Introduzca un número de tarjeta de entre ${write.value(min)} y ${write.value(max)} dígitos`,
  "card.leading_zero": "Revise el primer dígito, ya que ningún número de tarjeta empieza por 0",
  "card.not_stored": "Vuelva a introducir el número de tarjeta, ya que nunca se guarda",

  "card_expiry.invalid": "Introduzca el mes y el año tal como figuran en la tarjeta, por ejemplo 05/31",
  "card_expiry.invalid_month": "Introduzca un mes entre 01 y 12",
  "card_expiry.invalid_year": "Introduzca un año de dos o cuatro dígitos, como 31 o 2031",
  "card_expiry.expired": "Use una tarjeta que no haya caducado",

  "code.invalid_character": "Use solo letras de la A a la Z y dígitos",

  "iban.unknown_country": "Empiece el IBAN con las dos letras de un país que use IBAN, como ES o DE",
  "iban.wrong_length": ({ country, length }) =>
    `Un IBAN que empieza por ${write.value(country)} tiene ${write.value(length)} letras y dígitos`,
  "iban.invalid_format": "Compruebe si en el IBAN hay una letra en lugar de un dígito, o al revés",

  "bic.wrong_length": "Introduzca un BIC de 8 u 11 letras y dígitos",
  "bic.unknown_country": "Revise los caracteres quinto y sexto del BIC, que son las dos letras de un país",

  "vat.country_required": "Empiece el número de IVA con las dos letras de su país, como ES o FR",
  "vat.unsupported_country": "Introduzca un número de IVA de la UE, el Reino Unido, Suiza o Noruega",
  "vat.wrong_country": ({ prefix }) => `Introduzca un número de IVA que empiece por ${write.value(prefix)}`,
  "vat.invalid_format": ({ example }) => `Escriba el número de IVA con el formato ${write.value(example)}`,
} satisfies Family;
