import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { counted, places, quoted, size, write } from "./wording.js";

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

const levels = (count: number): string =>
  counted(count, { one: "مستوى واحدًا", two: "مستويين", few: "مستويات", other: "مستوى" });

/** The messages that any parser can give, and those of plain fields. */
export const shared = {
  required: "املأ هذا الحقل",
  wrong_type: ({ expected, received }) => `أدخل ${kind(expected)}، وليس ${kind(received)}`,
  wrong_shape: "أرسل البيانات كاملة",
  too_long: ({ max, unit }) => `أدخل ${size(max, unit)} على الأكثر`,
  too_deep: ({ max }) => `اجعل تداخل البيانات لا يتجاوز ${levels(max)}`,
  too_many_issues: ({ max }) => `صحّح ${errors(max)} لعرض بقية الأخطاء`,
  depends_on_field: ({ other }) => `صحّح الحقل ${quoted(other)} أولًا`,

  "boolean.invalid": "أجب بنعم أو لا",
  "choice.unknown": ({ choices }) => `اختر ${write.choices(choices) ?? "أحد الخيارات"}`,
  "object.unknown_key": "احذف هذا الحقل لأنه غير متوقع",
  "record.duplicate_key": "احذف هذا الإدخال لأن إدخالًا سابقًا يحمل المفتاح نفسه",

  "number.invalid": "أدخل عددًا، مثل \u206812\u2069 أو \u20683.5\u2069",
  "number.separator": ({ example }) =>
    example
      ? `اكتب العدد بالصيغة ${write.value(example)}`
      : "اكتب العدد دون فواصل أو مسافات، وضع نقطة قبل الجزء العشري",
  "number.inexact": "أدخل عددًا بأرقام أقل",
  "number.ambiguous": ({ inTable }) =>
    inTable
      ? "قد تكون الفاصلة للآلاف أو للكسور العشرية: اضبط الخيار \u2068locale\u2069 للجدول لتحديد المقصود"
      : "قد تكون الفاصلة للآلاف أو للكسور العشرية: اكتب الآلاف دونها، أو قلّل المنازل العشرية",

  "text.invalid_character": "أعد كتابة النص لأنه يحتوي على حرف تالف",

  "digits.scientific_notation":
    "أدخل الأرقام كاملة، لأن برنامج جداول البيانات حوّل هذا الرقم إلى الصيغة الأسية (\u2068E+\u2069)",
  "check_digits.mismatch": "تأكّد من خلو الرقم من أخطاء الكتابة، لأن أرقام التحقق فيه غير مطابقة",

  "hex.invalid_character": ({ example }) =>
    `استخدم الأرقام من \u20680\u2069 إلى \u20689\u2069 والحروف من \u2068a\u2069 إلى \u2068f\u2069 فقط، مثل ${write.value(example)}`,
  "hex.wrong_length": ({ length, example }) =>
    `أدخل ${places(length)} بالضبط من الأرقام والحروف، مثل ${write.value(example)}`,
  "hex.wrong_grouping": ({ example }) => `قسّم الخانات إلى مجموعات بالصيغة ${write.value(example)}`,
} satisfies Family;
