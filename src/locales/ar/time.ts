import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { counted, write } from "./wording.js";

const AMBIGUITIES = {
  order: "ابدأ بالسنة، مثل \u20682000-12-31\u2069",
  day: "أدخل التاريخ وحده دون الوقت",
  zone: "أضف الفرق عن التوقيت العالمي، مثل \u206817:30+03:00\u2069",
  repeated: "أضف الفرق عن التوقيت العالمي، لأن هذا الوقت يتكرر عند تغيير الساعة",
};

// In the genitive.
const years = (count: number): string => counted(count, { one: "سنة واحدة", two: "سنتين", few: "سنوات", other: "سنة" });

/** The messages about dates, times and ranges. */
export const time = {
  "date.invalid_format": ({ example }) => `اكتب التاريخ بالصيغة ${write.value(example)}`,
  "date.incomplete": "أدخل اليوم والشهر والسنة",
  "date.short_year": "اكتب السنة بأربعة أرقام",
  "date.invalid_year": "أدخل سنة من \u20681\u2069 إلى \u20689999\u2069",
  "date.invalid_month": "أدخل رقم الشهر من \u20681\u2069 إلى \u206812\u2069، أو اسمه بالإنجليزية",
  "date.invalid_day": ({ max }) => `أدخل يومًا من \u20681\u2069 إلى ${write.value(max)}`,
  "date.wrong_weekday": "صحّح التاريخ أو يوم الأسبوع",
  "date.invalid_time":
    "أدخل وقتًا من \u206800:00\u2069 إلى \u206823:59\u2069، واكتب الفرق عن التوقيت العالمي إن وُجد بالصيغة \u2068+02:00\u2069",
  "date.invalid": "أدخل تاريخًا صحيحًا",
  "date.ambiguous": ({ reason }) => select(AMBIGUITIES, reason) ?? "أدخل تاريخًا لا يحتمل أكثر من معنى",
  "date.skipped_time": "اختر وقتًا آخر، لأن هذا الوقت يُتخطّى عند تغيير الساعة",
  "date.too_early": ({ min }) => `اختر تاريخًا لا يسبق ${write.value(min)}`,
  "date.too_late": ({ max }) => `اختر تاريخًا لا يتجاوز ${write.value(max)}`,
  "date.wrong_offset": "صحّح الفرق عن التوقيت العالمي أو المنطقة الزمنية لأنهما غير متوافقين",
  "date.serial_number": "أدخل تاريخًا مثل \u20682000-12-31\u2069، وليس عدد الأيام الذي يستخدمه برنامج جداول البيانات",
  "date.other_calendar": "اكتب السنة بالتقويم الميلادي، مثل \u20682000\u2069",

  "date_of_birth.in_future": "أدخل تاريخ ميلاد في الماضي",
  "date_of_birth.today": "أدخل تاريخ ميلاد قبل اليوم",
  "date_of_birth.too_young": ({ minAge }) => `يجب ألا يقل العمر عن ${years(minAge)}`,
  "date_of_birth.too_old": ({ maxAge }) => `يجب ألا يزيد العمر على ${years(maxAge)}`,
  "future_date.in_past": "أدخل تاريخًا في المستقبل",
  "future_date.today": "أدخل تاريخًا بعد اليوم",

  "time.invalid_format": ({ example }) => `اكتب الوقت بالصيغة ${write.value(example)}`,
  "time.out_of_range":
    "أدخل وقتًا من \u206800:00\u2069 إلى \u206824:00\u2069، أو ساعة من \u20681\u2069 إلى \u206812\u2069 مع \u2068AM\u2069 أو \u2068PM\u2069",
  "time.fraction": "احذف أجزاء الثانية",
  "time.starts_at_24": "اكتب \u206800:00\u2069 للبدء عند منتصف الليل",
  "time.ambiguous": "أضف \u2068AM\u2069 أو \u2068PM\u2069 إلى كلا الوقتين",

  "range.reversed": "يجب ألا تسبق النهاية البداية",
  "range.empty": "اختر نهاية لاحقة لأن الفترة فارغة",
  "range.invalid_format": ({ example }) => `اكتب البداية والنهاية بالصيغة ${write.value(example)}`,

  "time_zone.unknown": "أدخل منطقة زمنية معروفة، مثل \u2068Asia/Riyadh\u2069",
  "time_zone.not_a_place": "اذكر اسم مكان بدلًا من فرق التوقيت أو الاختصار، مثل \u2068Asia/Riyadh\u2069",
} satisfies Family;
