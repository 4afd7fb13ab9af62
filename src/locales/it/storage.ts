import type { Family } from "../pack-of.js";

/** The messages about stored rows. */
export const storage = {
  "storage.missing_column": "Seleziona anche questa colonna",
  "storage.invalid_json": "Salva un JSON valido in questa colonna",
  "storage.ambiguous_date":
    "Fai restituire questa colonna come testo dal driver del database, perché il suo oggetto Date è ambiguo",
} satisfies Family;
