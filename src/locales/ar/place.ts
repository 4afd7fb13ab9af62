import type { Family } from "../pack-of.js";
import { inCountry, write } from "./wording.js";

const sample = ({ example, country }: { example: string; country: string }): string =>
  `${write.value(example)}${inCountry(country)}`;

/** The messages about countries and addresses. */
export const place = {
  "country.unknown": "أدخل رمز بلد، مثل \u2068SA\u2069 أو \u2068EG\u2069",

  "postal_code.country_required": "اختر البلد الذي يتبعه الرمز البريدي",
  "postal_code.unknown_country": "اختر بلدًا صحيحًا للرمز البريدي",
  "postal_code.wrong_country": ({ country }) => `أدخل رمزًا بريديًا من هذا البلد: ${write.country(country)}`,
  "postal_code.invalid_format": (params) => `أدخل رمزًا بريديًا مثل ${sample(params)}`,
  "postal_code.never_used": (params) =>
    `تأكّد من خلو الرمز البريدي من حروف أو أرقام غير مستخدمة، ومن أمثلته الصحيحة ${sample(params)}`,
  "postal_code.leading_zeros": (params) => `أدخل الرمز البريدي مع الأصفار التي في بدايته، بالصيغة ${sample(params)}`,
  "postal_code.invalid_character": "استخدم في الرمز البريدي الحروف الإنجليزية والأرقام والمسافات والشرطات فقط",
  "postal_code.wrong_length": ({ min, max }) =>
    `أدخل رمزًا بريديًا عدد خاناته من ${write.value(min)} إلى ${write.value(max)}`,
} satisfies Family;
