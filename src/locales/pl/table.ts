import type { Family } from "../pack-of.js";
import { size, write } from "./wording.js";

/** The messages about CSV files and spreadsheets. */
export const table = {
  "table.empty": "Wybierz plik z nagłówkiem i wierszami",
  "table.workbook": "To jest skoroszyt (.xlsx, .xls lub .ods) albo archiwum ZIP: zapisz arkusz jako CSV",
  "table.not_text": "Wybierz plik CSV, ponieważ ten nie jest plikiem tekstowym",
  "table.unreadable": ({ cause }) => `Nie udało się odczytać pliku do końca (${write.value(cause)})`,
  "table.no_header": "Dodaj wiersz nagłówka z nazwami kolumn",
  "table.too_many_columns": ({ max }) =>
    `Pozostaw maksymalnie ${write.counted(max, { one: "kolumnę", few: "kolumny", other: "kolumn" })}`,
  "table.missing_column": "Dodaj kolumnę dla tego pola",
  "table.duplicate_column": ({ columns }) =>
    `Pozostaw tylko jedną z kolumn ${write.all(columns)}, ponieważ dotyczą tego samego pola`,
  "table.too_many_cells": ({ max }) =>
    `Wiersz ma więcej komórek niż nagłówek (${write.number(max)}): usuń nadmiarowe albo ujmij w cudzysłów te, które zawierają separator`,
  "table.broken_quote": "Zamknij cudzysłów na końcu komórki i podwój każdy cudzysłów w jej wnętrzu",
  "table.row_too_long": ({ max }) => `Wiersz może mieć maksymalnie ${size(max, "characters")}`,
  "table.wrong_encoding": "Wpisz ponownie uszkodzone znaki albo zapisz plik w kodowaniu UTF-8",
  "table.sheet_error": "Wpisz wartość, ponieważ arkusz kalkulacyjny zapisał w jej miejscu błąd",
  "table.ambiguous_date": "Pierwszy może być dzień lub miesiąc: zacznij od roku albo ustaw opcję locale tabeli",
  "table.other_date_order": "Zapisz dzień i miesiąc w tej samej kolejności co w pozostałej części kolumny",
  "table.other_decimal_sign": "Użyj tego samego separatora dziesiętnego co w pozostałej części kolumny",
} satisfies Family;
