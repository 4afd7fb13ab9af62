import type { Family } from "../pack-of.js";

/** The messages about stored rows. */
export const storage = {
  "storage.missing_column": "Incluya también esta columna en la consulta",
  "storage.invalid_json": "Guarde un JSON válido en esta columna",
  "storage.ambiguous_date":
    "Haga que el controlador de la base de datos devuelva esta columna como texto, ya que su Date es ambiguo",
} satisfies Family;
