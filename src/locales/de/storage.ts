import type { Family } from "../pack-of.js";

/** The messages about stored rows. */
export const storage = {
  "storage.missing_column": "Fragen Sie auch diese Spalte ab",
  "storage.invalid_json": "Speichern Sie in dieser Spalte gültiges JSON",
  "storage.ambiguous_date":
    "Lassen Sie den Datenbanktreiber diese Spalte als Text liefern, da ihr Date-Objekt mehrdeutig ist",
} satisfies Family;
