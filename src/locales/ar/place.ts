import type { Family } from "../pack-of.js";
import { inCountry, write } from "./wording.js";

const sample = ({ example, country }: { example: string; country: string }): string =>
  `${write.value(example)}${inCountry(country)}`;

/** The messages about countries and addresses. */
export const place = {
  "country.unknown": "أدخل اسم البلد بالإنجليزية أو رمزه، مثل \u2068Egypt\u2069 أو \u2068EG\u2069",
  "country.ambiguous": ({ countries }) => `أدخل اسم البلد كاملًا أو رمزه، لأن هذا الاسم قد يعني ${write.any(countries)}`,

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

  "address.unknown_region": ({ country }) =>
    `أدخل اسم ولاية أو مقاطعة أو إقليم، أو الرمز المقابل، في هذا البلد: ${write.country(country)}`,
  "address.wrong_country": ({ country }) => `أدخل عنوانًا في هذا البلد: ${write.country(country)}`,

  "coordinates.invalid": "أدخل خط العرض وخط الطول، مثل \u206848.86, 2.29\u2069",
  "coordinates.invalid_angle":
    "أدخل الدرجات، مثل \u206848.86\u2069، على أن تقل الدقائق والثواني إن وُجدت عن \u206860\u2069",
  "coordinates.latitude_range": "أدخل خط عرض من \u2068-90\u2069 (جنوبًا) إلى \u206890\u2069 (شمالًا)",
  "coordinates.longitude_range": "أدخل خط طول من \u2068-180\u2069 (غربًا) إلى \u2068180\u2069 (شرقًا)",
} satisfies Family;
