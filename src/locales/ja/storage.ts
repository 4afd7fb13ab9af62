import type { Family } from "../pack-of.js";

/** The messages about stored rows. */
export const storage = {
  "storage.missing_column": "この列も取得してください",
  "storage.invalid_json": "この列には有効なJSONを保存してください",
  "storage.ambiguous_date":
    "Dateでは値を特定できないため、この列を文字列で返すようにデータベースドライバーを設定してください",
} satisfies Family;
