import type { Family } from "../pack-of.js";
import { size, write } from "./wording.js";

/** The messages about CSV files and spreadsheets. */
export const table = {
  "table.empty": "Kies een bestand met een koprij en gegevensrijen",
  "table.workbook": "Dit is een werkmap (.xlsx, .xls of .ods) of een ZIP-archief: sla het werkblad op als CSV",
  "table.not_text": "Kies een CSV-bestand, want dit is geen tekstbestand",
  "table.unreadable": ({ cause }) => `Het bestand kon niet tot het einde worden gelezen (${write.value(cause)})`,
  "table.no_header": "Voeg een koprij met de namen van de kolommen toe",
  "table.too_many_columns": ({ max }) => `Gebruik maximaal ${write.counted(max, { one: "kolom", other: "kolommen" })}`,
  "table.missing_column": "Voeg een kolom voor dit veld toe",
  "table.duplicate_column": ({ columns }) =>
    `Behoud maar één van de kolommen ${write.all(columns)}, want ze horen bij hetzelfde veld`,
  "table.too_many_cells": ({ max }) =>
    `De rij heeft meer cellen dan de koprij (${write.number(max)}): verwijder de extra cellen of zet cellen met het scheidingsteken tussen aanhalingstekens`,
  "table.broken_quote": "Sluit het aanhalingsteken aan het einde van de cel en verdubbel aanhalingstekens in de cel",
  "table.row_too_long": ({ max }) => `Gebruik maximaal ${size(max, "characters")} per rij`,
  "table.wrong_encoding": "Typ de beschadigde tekens opnieuw of sla het bestand op als UTF-8",
  "table.sheet_error": "Vul de waarde in, want de spreadsheet heeft hier een foutmelding opgeslagen",
  "table.ambiguous_date":
    "De dag of de maand kan vooraan staan: begin met het jaar of stel de optie locale van de tabel in",
  "table.other_date_order": "Schrijf de dag en de maand in dezelfde volgorde als in de rest van de kolom",
  "table.other_decimal_sign": "Gebruik hetzelfde decimaalteken als in de rest van de kolom",
} satisfies Family;
