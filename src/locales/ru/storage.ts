import type { Family } from "../pack-of.js";

/** The messages about stored rows. */
export const storage = {
  "storage.missing_column": "Добавьте этот столбец в выборку",
  "storage.invalid_json": "Сохраните в этом столбце корректный JSON",
  "storage.ambiguous_date":
    "Настройте драйвер базы данных так, чтобы он возвращал этот столбец как текст: значение Date неоднозначно",
} satisfies Family;
