import type { Family } from "../pack-of.js";
import { counted, size, write } from "./wording.js";

// In the accusative.
const columnCount = (count: number): string =>
  counted(count, { one: "عمودًا واحدًا", two: "عمودين", few: "أعمدة", many: "عمودًا", other: "عمود" });

/** The messages about imported tables. */
export const table = {
  "table.empty": "اختر ملفًا يحتوي على صف عناوين وصفوف بيانات",
  "table.workbook":
    "هذا الملف مصنّف (\u2068.xlsx\u2069 أو \u2068.xls\u2069 أو \u2068.ods\u2069) أو أرشيف \u2068ZIP\u2069: احفظ الورقة بتنسيق \u2068CSV\u2069",
  "table.not_text": "هذا الملف ليس نصيًا: اختر ملف \u2068CSV\u2069",
  "table.unreadable": ({ cause }) => `تعذّرت قراءة الملف حتى نهايته (${write.value(cause)})`,
  "table.no_header": "أضف صف عناوين يحتوي على أسماء الأعمدة",
  "table.too_many_columns": ({ max }) => `استخدم ${columnCount(max)} على الأكثر`,
  "table.missing_column": "أضف عمودًا لهذا الحقل",
  "table.duplicate_column": ({ columns }) => `للحقل نفسه أكثر من عمود، فاحتفظ بواحد فقط: العمود ${write.any(columns)}`,
  "table.too_many_cells": ({ max }) =>
    `عدد خلايا الصف أكبر من عددها في صف العناوين (${write.number(max)}): احذف الخلايا الزائدة، أو ضع الخلية التي تحتوي على الفاصل بين علامتي اقتباس`,
  "table.broken_quote": "أغلق علامة الاقتباس في نهاية خليتها، واكتب كل علامة اقتباس داخل الخلية مرتين",
  "table.row_too_long": ({ max }) => `استخدم ${size(max, "characters")} على الأكثر في الصف الواحد`,
  "table.wrong_encoding": "أعد كتابة الحروف التالفة، أو احفظ الملف بترميز \u2068UTF-8\u2069",
  "table.sheet_error": "أدخل القيمة، لأن برنامج جداول البيانات حفظ خطأً مكانها",
  "table.ambiguous_date": "ترتيب اليوم والشهر غير واضح: ابدأ بالسنة، أو اضبط الخيار \u2068locale\u2069 للجدول",
  "table.other_date_order": "اكتب اليوم والشهر بالترتيب المتبع في بقية العمود",
  "table.other_decimal_sign": "استخدم العلامة العشرية نفسها المستخدمة في بقية العمود",
} satisfies Family;
