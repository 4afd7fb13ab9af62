import type { Family } from "../pack-of.js";

/** The messages about stored rows. */
export const storage = {
  "storage.missing_column": "Bu sütunu da sorguya ekleyin",
  "storage.invalid_json": "Bu sütuna geçerli bir JSON kaydedin",
  "storage.ambiguous_date":
    "Date nesnesi belirsiz olduğundan veritabanı sürücüsünün bu sütunu metin olarak döndürmesini sağlayın",
} satisfies Family;
