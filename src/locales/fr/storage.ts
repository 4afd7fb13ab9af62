import type { Family } from "../pack-of.js";

/** The messages about stored rows. */
export const storage = {
  "storage.missing_column": "Sélectionnez aussi cette colonne",
  "storage.invalid_json": "Enregistrez du JSON valide dans cette colonne",
  "storage.ambiguous_date":
    "Configurez le pilote de base de données pour qu’il renvoie cette colonne en texte, car son objet Date est ambigu",
} satisfies Family;
