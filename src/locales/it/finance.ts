import type { Family } from "../pack-of.js";
import { digits, write } from "./wording.js";

/** The messages about money, cards, bank accounts and VAT numbers. */
export const finance = {
  "money.invalid": "Inserisci un solo importo, ad esempio 12.50 o -12.50",
  "money.currency_required": "Indica la valuta con il suo codice di tre lettere, ad esempio EUR o USD",
  "money.currency_not_allowed": ({ allowed }) => `Usa la valuta ${write.any(allowed)}`,
  "money.wrong_currency": ({ currency }) => `Inserisci un importo in ${write.value(currency)}`,
  "money.no_minor_unit": "Usa una valuta in cui si esprimono i prezzi, non un metallo o un’unità di conto",
  "money.too_many_decimals": ({ max }) =>
    max === 0 ? "Inserisci un importo intero, senza decimali" : `Usa al massimo ${digits(max)} nella parte decimale`,
  "money.too_large": ({ max }) => `Inserisci un importo con al massimo ${digits(max)} nella parte intera`,
  "money.two_amounts": "Invia l’importo o il suo valore in sottounità, non due valori diversi",

  "currency.unknown": "Inserisci il codice di tre lettere di una valuta, ad esempio EUR o USD",

  "card.invalid_character": "Usa solo cifre nel numero della carta",
  "card.wrong_length": ({ min, max }) =>
    `Inserisci un numero di carta che abbia da ${write.value(min)} a ${write.value(max)} cifre`,
  "card.leading_zero": "Controlla la prima cifra, perché nessun numero di carta inizia con 0",
  "card.not_stored": "Inserisci di nuovo il numero della carta, perché non viene mai salvato",

  "card_expiry.invalid": "Inserisci il mese e l’anno come sono riportati sulla carta, ad esempio 05/31",
  "card_expiry.invalid_month": "Inserisci un mese da 01 a 12",
  "card_expiry.invalid_year": "Scrivi l’anno con due o quattro cifre, ad esempio 31 o 2031",
  "card_expiry.expired": "Usa una carta non scaduta",

  "code.invalid_character": "Usa solo le lettere dalla A alla Z e le cifre",

  "iban.unknown_country": "Inizia l’IBAN con le due lettere di un paese che usa l’IBAN, ad esempio IT o CH",
  "iban.wrong_length": ({ country, length }) =>
    `Un IBAN che inizia con ${write.value(country)} ha ${write.value(length)} caratteri tra lettere e cifre`,
  "iban.invalid_format": "Controlla se nell’IBAN c’è una lettera al posto di una cifra, o viceversa",

  "bic.wrong_length": "Inserisci un BIC di 8 o 11 caratteri tra lettere e cifre",
  "bic.unknown_country": "Controlla il quinto e il sesto carattere del BIC, che sono le due lettere di un paese",

  "vat.country_required": "Inizia la partita IVA con le due lettere del suo paese, ad esempio IT o FR",
  "vat.unsupported_country": "Inserisci una partita IVA dell’UE, del Regno Unito, della Svizzera o della Norvegia",
  "vat.wrong_country": ({ prefix }) => `Inserisci una partita IVA che inizi con ${write.value(prefix)}`,
  "vat.invalid_format": ({ example }) => `Scrivi la partita IVA nella forma ${write.value(example)}`,
} satisfies Family;
