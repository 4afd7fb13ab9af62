import type { Family } from "../pack-of.js";
import { size, write } from "./wording.js";

/** The messages about CSV files and spreadsheets. */
export const table = {
  "table.empty": "Scegli un file con un’intestazione e delle righe",
  "table.workbook":
    "Questo file è una cartella di lavoro (.xlsx, .xls o .ods) o un archivio ZIP: salva il foglio come CSV",
  "table.not_text": "Scegli un file CSV, perché questo non è un file di testo",
  "table.unreadable": ({ cause }) => `Non è stato possibile leggere il file fino alla fine (${write.value(cause)})`,
  "table.no_header": "Aggiungi una riga di intestazione con i nomi delle colonne",
  "table.too_many_columns": ({ max }) =>
    `Usa al massimo ${write.counted(max, { one: "colonna", many: "di colonne", other: "colonne" })}`,
  "table.missing_column": "Aggiungi una colonna per questo campo",
  "table.duplicate_column": ({ columns }) =>
    `Mantieni solo una delle colonne ${write.all(columns)}, perché si riferiscono allo stesso campo`,
  "table.too_many_cells": ({ max }) =>
    `La riga ha più celle dell’intestazione (${write.number(max)}): rimuovi quelle in eccesso o metti tra virgolette quelle che contengono il separatore`,
  "table.broken_quote": "Chiudi le virgolette alla fine della cella e raddoppia quelle al suo interno",
  "table.row_too_long": ({ max }) => `Usa al massimo ${size(max, "characters")} per riga`,
  "table.wrong_encoding": "Digita di nuovo i caratteri danneggiati o salva il file come UTF-8",
  "table.sheet_error": "Inserisci il valore, perché il foglio di calcolo ha salvato un errore al suo posto",
  "table.ambiguous_date":
    "Può venire prima il giorno o il mese: inizia dall’anno o imposta l’opzione «locale» della tabella",
  "table.other_date_order": "Scrivi il giorno e il mese nello stesso ordine del resto della colonna",
  "table.other_decimal_sign": "Usa lo stesso separatore decimale del resto della colonna",
} satisfies Family;
