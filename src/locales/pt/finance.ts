import type { Family } from "../pack-of.js";
import { digits, write } from "./wording.js";

/** The messages about money, cards, bank accounts and VAT numbers. */
export const finance = {
  "money.invalid": "Informe um único valor, como 12.50 ou -12.50",
  "money.currency_required": "Indique a moeda pelo código de três letras, como BRL ou USD",
  "money.currency_not_allowed": ({ allowed }) => `Use a moeda ${write.any(allowed)}`,
  "money.wrong_currency": ({ currency }) => `Informe um valor em ${write.value(currency)}`,
  "money.no_minor_unit": "Use uma moeda em que se expressem preços, não um metal nem uma unidade de conta",
  "money.too_many_decimals": ({ max }) =>
    max === 0
      ? "Informe um valor inteiro, sem casas decimais"
      : `Use no máximo ${write.counted(max, { one: "casa decimal", other: "casas decimais" })}`,
  "money.too_large": ({ max }) => `Informe um valor com no máximo ${digits(max)} na parte inteira`,
  "money.two_amounts": "Envie o valor ou seu equivalente em subunidades, não dois valores diferentes",

  "currency.unknown": "Informe o código de três letras de uma moeda, como BRL ou USD",

  "card.invalid_character": "Use apenas dígitos no número do cartão",
  "card.wrong_length": ({ min, max }) =>
    `Informe um número de cartão com ${write.value(min)} a ${write.value(max)} dígitos`,
  "card.leading_zero": "Verifique o primeiro dígito, pois nenhum número de cartão começa com 0",
  "card.not_stored": "Informe o número do cartão novamente, pois ele nunca é armazenado",

  "card_expiry.invalid": "Informe o mês e o ano como aparecem no cartão, por exemplo 05/31",
  "card_expiry.invalid_month": "Informe um mês entre 01 e 12",
  "card_expiry.invalid_year": "Informe um ano com dois ou quatro dígitos, como 31 ou 2031",
  "card_expiry.expired": "Use um cartão que não esteja vencido",

  "code.invalid_character": "Use apenas letras de A a Z e dígitos",

  "iban.unknown_country": "Comece o IBAN com as duas letras de um país que use IBAN, como BR ou PT",
  "iban.wrong_length": ({ country, length }) =>
    `Um IBAN que começa com ${write.value(country)} tem ${write.value(length)} letras e dígitos`,
  "iban.invalid_format": "Verifique se há no IBAN uma letra no lugar de um dígito, ou o contrário",

  "bic.wrong_length": "Informe um BIC com 8 ou 11 letras e dígitos",
  "bic.unknown_country": "Verifique o 5º e o 6º caracteres do BIC, que são as duas letras de um país",

  "vat.country_required": "Comece o número de IVA com as duas letras do país, como PT ou DE",
  "vat.unsupported_country": "Informe um número de IVA da UE, do Reino Unido, da Suíça ou da Noruega",
  "vat.wrong_country": ({ prefix }) => `Informe um número de IVA que comece com ${write.value(prefix)}`,
  "vat.invalid_format": ({ example }) => `Escreva o número de IVA no formato ${write.value(example)}`,
} satisfies Family;
