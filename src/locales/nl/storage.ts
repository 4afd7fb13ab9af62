import type { Family } from "../pack-of.js";

/** The messages about stored rows. */
export const storage = {
  "storage.missing_column": "Selecteer ook deze kolom",
  "storage.invalid_json": "Sla geldige JSON op in deze kolom",
  "storage.ambiguous_date":
    "Laat de databasedriver deze kolom als tekst teruggeven, want het Date-object is niet eenduidig",
} satisfies Family;
