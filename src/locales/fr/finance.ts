import type { Family } from "../pack-of.js";
import { digits, write } from "./wording.js";

/** The messages about money, cards, bank accounts and VAT numbers. */
export const finance = {
  "money.invalid": "Saisissez un seul montant, par exemple 12.50 ou -12.50",
  "money.currency_required": "Indiquez la devise par son code à trois lettres, par exemple EUR ou USD",
  "money.currency_not_allowed": ({ allowed }) => `Utilisez la devise ${write.any(allowed)}`,
  "money.wrong_currency": ({ currency }) => `Saisissez un montant en ${write.value(currency)}`,
  "money.no_minor_unit":
    "Utilisez une devise dans laquelle on exprime des prix, et non un métal ou une unité de compte",
  "money.too_many_decimals": ({ max }) =>
    max === 0
      ? "Saisissez un montant entier, sans décimales"
      : `Saisissez au maximum ${write.counted(max, { one: "décimale", other: "décimales" })}`,
  "money.too_large": ({ max }) => `Saisissez un montant dont la partie entière compte au maximum ${digits(max)}`,
  "money.two_amounts": "Envoyez le montant ou sa valeur en sous-unités, et non deux valeurs différentes",

  "currency.unknown": "Saisissez le code à trois lettres d’une devise, par exemple EUR ou USD",

  "card.invalid_character": "Utilisez uniquement des chiffres dans le numéro de carte",
  "card.wrong_length": ({ min, max }) =>
    `Saisissez un numéro de carte de ${write.value(min)} à ${write.value(max)} chiffres`,
  "card.leading_zero": "Vérifiez le premier chiffre, car aucun numéro de carte ne commence par 0",
  "card.not_stored": "Saisissez à nouveau le numéro de carte, car il n’est jamais enregistré",

  "card_expiry.invalid": "Saisissez le mois et l’année comme sur la carte, par exemple 05/31",
  "card_expiry.invalid_month": "Saisissez un mois compris entre 01 et 12",
  "card_expiry.invalid_year": "Saisissez l’année sur deux ou quatre chiffres, par exemple 31 ou 2031",
  "card_expiry.expired": "Utilisez une carte qui n’a pas expiré",

  "code.invalid_character": "Utilisez uniquement les lettres de A à Z et des chiffres",

  "iban.unknown_country": "Commencez l’IBAN par les deux lettres d’un pays qui utilise l’IBAN, par exemple FR ou BE",
  "iban.wrong_length": ({ country, length }) =>
    `Un IBAN qui commence par ${write.value(country)} compte ${write.value(length)} lettres et chiffres`,
  "iban.invalid_format": "Vérifiez si l’IBAN contient une lettre à la place d’un chiffre, ou l’inverse",

  "bic.wrong_length": "Saisissez un BIC de 8 ou 11 lettres et chiffres",
  "bic.unknown_country": "Vérifiez les 5e et 6e caractères du BIC, qui sont les deux lettres d’un pays",

  "vat.country_required": "Commencez le numéro de TVA par les deux lettres de son pays, par exemple FR ou BE",
  "vat.unsupported_country": "Saisissez un numéro de TVA de l’UE, du Royaume-Uni, de Suisse ou de Norvège",
  "vat.wrong_country": ({ prefix }) => `Saisissez un numéro de TVA qui commence par ${write.value(prefix)}`,
  "vat.invalid_format": ({ example }) => `Saisissez le numéro de TVA au format ${write.value(example)}`,
} satisfies Family;
