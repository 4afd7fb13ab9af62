import type { Family } from "../pack-of.js";
import { size, write } from "./wording.js";

/** The messages about CSV files and spreadsheets. */
export const table = {
  "table.empty": "Wählen Sie eine Datei mit Kopfzeile und Datenzeilen",
  "table.workbook":
    "Dies ist eine Arbeitsmappe (.xlsx, .xls oder .ods) oder ein ZIP-Archiv: Speichern Sie das Tabellenblatt als CSV",
  "table.not_text": "Wählen Sie eine CSV-Datei, da dies keine Textdatei ist",
  "table.unreadable": ({ cause }) => `Die Datei konnte nicht bis zum Ende gelesen werden (${write.value(cause)})`,
  "table.no_header": "Ergänzen Sie eine Kopfzeile mit den Namen der Spalten",
  "table.too_many_columns": ({ max }) =>
    `Verwenden Sie höchstens ${write.counted(max, { one: "Spalte", other: "Spalten" })}`,
  "table.missing_column": "Ergänzen Sie eine Spalte für dieses Feld",
  "table.duplicate_column": ({ columns }) =>
    `Behalten Sie nur eine der Spalten ${write.all(columns)}, da sie zum selben Feld gehören`,
  "table.too_many_cells": ({ max }) =>
    `Die Zeile hat mehr Zellen als die Kopfzeile (${write.number(max)}): Entfernen Sie die überzähligen oder setzen Sie Zellen, die das Trennzeichen enthalten, in Anführungszeichen`,
  "table.broken_quote":
    "Schließen Sie das Anführungszeichen am Ende der Zelle und verdoppeln Sie Anführungszeichen in der Zelle",
  "table.row_too_long": ({ max }) => `Verwenden Sie höchstens ${size(max, "characters")} pro Zeile`,
  "table.wrong_encoding": "Tippen Sie die beschädigten Zeichen neu ein oder speichern Sie die Datei als UTF-8",
  "table.sheet_error":
    "Geben Sie den Wert ein, da die Tabellenkalkulation an seiner Stelle einen Fehler gespeichert hat",
  "table.ambiguous_date":
    "Tag oder Monat könnte vorn stehen: Beginnen Sie mit dem Jahr oder legen Sie für die Tabelle die Option locale fest",
  "table.other_date_order": "Schreiben Sie Tag und Monat in derselben Reihenfolge wie im Rest der Spalte",
  "table.other_decimal_sign": "Verwenden Sie dasselbe Dezimalzeichen wie im Rest der Spalte",
} satisfies Family;
