import type { Family } from "../pack-of.js";
import { digits, places, write } from "./wording.js";

/** The messages about money, bank accounts, cards and VAT numbers. */
export const finance = {
  "bic.wrong_length": "أدخل رمز \u2068BIC\u2069 من \u20688\u2069 خانات أو \u206811\u2069 خانة من الحروف والأرقام",
  "bic.unknown_country": "تحقّق من الخانتين الخامسة والسادسة في رمز \u2068BIC\u2069، فهما حرفا رمز البلد",

  "card_expiry.invalid": "أدخل الشهر والسنة كما يظهران على البطاقة، مثل \u206805/31\u2069",
  "card_expiry.invalid_month": "أدخل رقم الشهر من \u206801\u2069 إلى \u206812\u2069",
  "card_expiry.invalid_year": "أدخل السنة برقمين أو بأربعة أرقام، مثل \u206831\u2069 أو \u20682031\u2069",
  "card_expiry.expired": "استخدم بطاقة لم تنتهِ صلاحيتها",

  "card.invalid_character": "استخدم الأرقام فقط في رقم البطاقة",
  "card.wrong_length": ({ min, max }) => `أدخل رقم بطاقة عدد خاناته من ${write.number(min)} إلى ${write.number(max)}`,
  "card.leading_zero": "تحقّق من الرقم الأول، إذ لا يبدأ أي رقم بطاقة بالصفر",
  "card.not_stored": "أدخل رقم البطاقة مرة أخرى لأنه لا يُخزَّن أبدًا",

  "code.invalid_character": "استخدم الأرقام والحروف من \u2068A\u2069 إلى \u2068Z\u2069 فقط",

  "iban.unknown_country": "ابدأ رقم الآيبان بحرفَي رمز بلد يعتمد الآيبان، مثل \u2068SA\u2069 أو \u2068AE\u2069",
  "iban.wrong_length": ({ country, length }) =>
    `أدخل ${places(length)} من الحروف والأرقام لرقم الآيبان الذي يبدأ بالرمز ${write.value(country)}`,
  "iban.invalid_format": "تأكّد من عدم وجود حرف مكان رقم أو رقم مكان حرف في رقم الآيبان",

  "money.invalid": "أدخل مبلغًا واحدًا، مثل \u206812.50\u2069 أو \u2068-12.50\u2069",
  "money.currency_required": "حدّد العملة برمزها المكوّن من ثلاثة أحرف، مثل \u2068SAR\u2069 أو \u2068USD\u2069",
  "money.currency_not_allowed": ({ allowed }) => `استخدم العملة ${write.any(allowed)}`,
  "money.no_minor_unit": "استخدم عملة تُحدَّد بها الأسعار، وليس معدنًا أو وحدة حسابية",
  "money.too_many_decimals": ({ max }) =>
    max === 0 ? "أدخل مبلغًا دون كسور عشرية" : `أدخل ${digits(max)} على الأكثر بعد العلامة العشرية`,
  "money.too_large": ({ max }) => `أدخل مبلغًا لا يتجاوز ${digits(max)} قبل العلامة العشرية`,
  "money.two_amounts": "أرسل المبلغ أو قيمته بالوحدات الصغرى، وليس قيمتين مختلفتين",
  "money.wrong_currency": ({ currency }) => `أدخل مبلغًا بالعملة ${write.value(currency)}`,
  "currency.unknown": "أدخل رمز عملة من ثلاثة أحرف، مثل \u2068SAR\u2069 أو \u2068USD\u2069",

  "vat.country_required": "ابدأ رقم ضريبة القيمة المضافة بحرفَي رمز بلده، مثل \u2068DE\u2069 أو \u2068FR\u2069",
  "vat.unsupported_country": "أدخل رقم ضريبة قيمة مضافة من الاتحاد الأوروبي أو المملكة المتحدة أو سويسرا أو النرويج",
  "vat.wrong_country": ({ prefix }) => `أدخل رقم ضريبة قيمة مضافة يبدأ بالرمز ${write.value(prefix)}`,
  "vat.invalid_format": ({ example }) => `أدخل رقم ضريبة القيمة المضافة بالصيغة ${write.value(example)}`,
} satisfies Family;
