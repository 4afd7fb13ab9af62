import type { Family } from "../pack-of.js";

/** The messages about stored rows. */
export const storage = {
  "storage.missing_column": "Pobierz także tę kolumnę",
  "storage.invalid_json": "Zapisz w tej kolumnie poprawny JSON",
  "storage.ambiguous_date":
    "Ustaw sterownik bazy danych tak, aby zwracał tę kolumnę jako tekst, ponieważ jej obiekt Date jest niejednoznaczny",
} satisfies Family;
