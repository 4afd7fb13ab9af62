import type { Family } from "../pack-of.js";
import { digits, quoted, size, write } from "./wording.js";

const bound = ({ limit, other }: { limit: unknown; other?: string }): string =>
  other ? `قيمة الحقل ${quoted(other)}` : write.value(limit);

/** The messages of the rules. */
export const rules = {
  "number.not_integer": "أدخل عددًا صحيحًا",
  "number.not_latitude": "أدخل خط عرض من \u2068-90\u2069 إلى \u206890\u2069",
  "number.not_longitude": "أدخل خط طول من \u2068-180\u2069 إلى \u2068180\u2069",
  "number.too_many_decimals": ({ scale }) =>
    scale === 0 ? "أدخل عددًا صحيحًا" : `أدخل ${digits(scale)} على الأكثر بعد العلامة العشرية`,
  "number.too_many_digits": ({ max }) => `أدخل ${digits(max)} على الأكثر قبل العلامة العشرية`,

  "text.mismatch": "استخدم التنسيق المطلوب",
  "text.not_alpha": ({ locale }) =>
    locale
      ? `استخدم حروف هذه اللغة فقط: ${write.language(locale)}`
      : "استخدم الحروف من \u2068A\u2069 إلى \u2068Z\u2069 فقط",
  "text.not_alphanumeric": ({ locale }) =>
    locale
      ? `استخدم الأرقام وحروف هذه اللغة فقط: ${write.language(locale)}`
      : "استخدم الأرقام والحروف من \u2068A\u2069 إلى \u2068Z\u2069 فقط",
  "text.not_base64": ({ urlSafe }) => `أدخل نصًا بترميز \u2068Base64\u2069${urlSafe ? " الآمن لعناوين الويب" : ""}`,
  "text.not_uuid": ({ version }) =>
    version
      ? `أدخل معرّف \u2068UUID\u2069 من الإصدار ${write.value(version)}`
      : "أدخل معرّف \u2068UUID\u2069، مثل \u2068123e4567-e89b-42d3-a456-426614174000\u2069",
  "text.not_mac_address": "أدخل عنوان \u2068MAC\u2069، مثل \u206800:00:5e:00:53:01\u2069",
  "text.not_credit_card": "تحقّق من أرقام البطاقة",

  "check.failed": "صحّح هذه القيمة",
  "presence.no_items": "أضف عنصرًا واحدًا على الأقل",
  "presence.unticked": "ضع علامة في هذا المربع",
  "presence.not_empty": "اترك هذا الحقل فارغًا",
  "length.too_short": ({ min, unit }) => `أدخل ${size(min, unit)} على الأقل`,
  "length.too_long": ({ max, unit }) => `أدخل ${size(max, unit)} على الأكثر`,
  "length.not_exact": ({ min, unit }) => `أدخل ${size(min, unit)} بالضبط`,
  "list.duplicate": "احذف هذا العنصر لأنه تكرار لعنصر سابق",

  "comparison.not_equal": ({ operand, other }) =>
    other ? `أدخل قيمة مطابقة لقيمة الحقل ${quoted(other)}` : `أدخل ${quoted(operand)}`,
  "comparison.equal": ({ operand, other }) => `أدخل قيمة مختلفة عن ${other ? "قيمة الحقل " : ""}${quoted(operand)}`,
  "comparison.too_small": (params) => `أدخل عددًا ${params.inclusive ? "لا يقل عن" : "أكبر من"} ${bound(params)}`,
  "comparison.too_large": (params) => `أدخل عددًا ${params.inclusive ? "لا يزيد على" : "أصغر من"} ${bound(params)}`,
  "comparison.too_early": (params) =>
    `أدخل ${params.isTime ? "وقتًا" : "تاريخًا"} ${params.inclusive ? "لا يسبق" : "بعد"} ${bound(params)}`,
  "comparison.too_late": (params) =>
    `أدخل ${params.isTime ? "وقتًا" : "تاريخًا"} ${params.inclusive ? "لا يتجاوز" : "قبل"} ${bound(params)}`,
  "comparison.not_date": "أدخل التاريخ بترتيب السنة ثم الشهر ثم اليوم، مثل \u20682031-05-15\u2069",
  "comparison.not_time": "أدخل الوقت بالساعات والدقائق، مثل \u206817:30\u2069",
  "comparison.not_past": ({ allowToday }) => (allowToday ? "أدخل تاريخ اليوم أو تاريخًا قبله" : "أدخل تاريخًا قبل اليوم"),
  "comparison.not_future": ({ allowToday }) =>
    allowToday ? "أدخل تاريخ اليوم أو تاريخًا بعده" : "أدخل تاريخًا بعد اليوم",
} satisfies Family;
