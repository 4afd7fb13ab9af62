import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { counted, quoted, size, write } from "./wording.js";

// In the accusative.
const KINDS = {
  text: "نصًا",
  number: "عددًا",
  boolean: "قيمة منطقية",
  date: "تاريخًا",
  list: "قائمة",
  object: "مجموعة حقول",
  file: "ملفًا",
};

const kind = (name: string): string => select(KINDS, name) ?? "بيانات من نوع آخر";
const errors = (count: number): string =>
  counted(count, { one: "خطأً واحدًا", two: "خطأين", few: "أخطاء", many: "خطأً", other: "خطأ" });

/** The messages that any parser can give, and those of plain fields. */
export const shared = {
  required: "املأ هذا الحقل",
  wrong_type: ({ expected, received }) => `أدخل ${kind(expected)}، وليس ${kind(received)}`,
  wrong_shape: "أرسل البيانات كاملة",
  too_long: ({ max, unit }) => `أدخل ${size(max, unit)} على الأكثر`,
  too_many_issues: ({ max }) => `صحّح ${errors(max)} لعرض بقية الأخطاء`,
  depends_on_field: ({ other }) => `صحّح الحقل ${quoted(other)} أولًا`,

  "boolean.invalid": "أجب بنعم أو لا",
  "choice.unknown": ({ choices }) => `اختر ${write.choices(choices) ?? "أحد الخيارات"}`,
  "object.unknown_key": "احذف هذا الحقل لأنه غير متوقع",

  "number.invalid": "أدخل عددًا، مثل \u206812\u2069 أو \u20683.5\u2069",
  "number.separator": ({ example }) =>
    example
      ? `اكتب العدد بالصيغة ${write.value(example)}`
      : "اكتب العدد دون فواصل أو مسافات، وضع نقطة قبل الجزء العشري",
  "number.inexact": "أدخل عددًا بأرقام أقل",

  "text.invalid_character": "أعد كتابة النص لأنه يحتوي على حرف تالف",
} satisfies Family;
