import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about barcodes, language tags and UUIDs. */
export const identifiers = {
  "gtin.invalid_character": "أدخل الأرقام المكتوبة تحت الرمز الشريطي فقط، مثل \u20684006381333931\u2069",
  "gtin.wrong_length":
    "أدخل \u20688\u2069 أو \u206812\u2069 أو \u206813\u2069 أو \u206814\u2069 رقمًا، أو رقم \u2068ISBN\u2069 من \u206810\u2069 خانات",
  "gtin.leading_zeros":
    "أدخل الرقم كاملًا مع الأصفار التي في بدايته: \u20688\u2069 أو \u206812\u2069 أو \u206813\u2069 أو \u206814\u2069 رقمًا",

  "language_tag.invalid": "أدخل رمز لغة واحدة، مثل \u2068ar\u2069 أو \u2068pt-BR\u2069",
  "language_tag.unknown_language": "ابدأ برمز لغة معروفة، مثل \u2068ar\u2069 أو \u2068en\u2069",
  "language_tag.unknown_script": "استخدم رمز نظام كتابة معروف، مثل \u2068Hant\u2069 في \u2068zh-Hant\u2069",
  "language_tag.unknown_region": "استخدم رمزًا معروفًا لبلد أو منطقة، مثل \u2068BR\u2069 في \u2068pt-BR\u2069",

  "uuid.not_standard": "تحقّق من معرّف \u2068UUID\u2069، لأن مجموعته الثالثة أو الرابعة تبدأ برمز لا يسمح به أي إصدار",
  "uuid.wrong_version": ({ version }) => `أدخل معرّف \u2068UUID\u2069 من الإصدار ${write.value(version)}`,
} satisfies Family;
