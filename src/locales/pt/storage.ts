import type { Family } from "../pack-of.js";

/** The messages about stored rows. */
export const storage = {
  "storage.missing_column": "Inclua também esta coluna na consulta",
  "storage.invalid_json": "Armazene um JSON válido nesta coluna",
  "storage.ambiguous_date":
    "Faça o driver do banco de dados retornar esta coluna como texto, pois o objeto Date dela é ambíguo",
} satisfies Family;
