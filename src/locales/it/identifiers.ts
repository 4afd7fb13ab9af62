import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about UUIDs, barcodes and language tags. */
export const identifiers = {
  "uuid.not_standard":
    "Controlla l’UUID, perché il terzo o il quarto gruppo inizia con un carattere che nessuna versione ammette",
  "uuid.wrong_version": ({ version }) => `Inserisci un UUID di versione ${write.value(version)}`,

  "gtin.invalid_character": "Inserisci solo le cifre sotto il codice a barre, ad esempio 4006381333931",
  "gtin.wrong_length": "Inserisci 8, 12, 13 o 14 cifre, oppure un ISBN di 10",
  "gtin.leading_zeros": "Inserisci tutte le 8, 12, 13 o 14 cifre, compresi gli zeri iniziali",

  "language_tag.invalid": "Inserisci il codice di una sola lingua, ad esempio it o pt-BR",
  "language_tag.unknown_language": "Inizia con il codice di una lingua nota, ad esempio it o ja",
  "language_tag.unknown_script": "Usa il codice di un sistema di scrittura noto, ad esempio Hant in zh-Hant",
  "language_tag.unknown_region": "Usa il codice di un paese o di una regione noti, ad esempio BR in pt-BR",
} satisfies Family;
