import type { Family } from "../pack-of.js";

/** The messages about stored rows. */
export const storage = {
  "storage.missing_column": "请同时查询此列",
  "storage.invalid_json": "请在此列中存储有效的 JSON",
  "storage.ambiguous_date": "此列的 Date 值有歧义，请让数据库驱动程序以文本形式返回此列",
} satisfies Family;
