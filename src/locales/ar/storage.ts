import type { Family } from "../pack-of.js";

/** The messages about stored rows. */
export const storage = {
  "storage.missing_column": "أضف هذا العمود إلى الاستعلام أيضًا",
  "storage.invalid_json": "خزّن بيانات \u2068JSON\u2069 صالحة في هذا العمود",
  "storage.ambiguous_date":
    "اضبط مشغّل قاعدة البيانات ليعيد هذا العمود نصًا، لأن كائن \u2068Date\u2069 فيه يحتمل أكثر من معنى",
} satisfies Family;
