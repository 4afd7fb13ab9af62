import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { inCountry, write } from "./wording.js";

const PARTS = {
  title: "اللقب",
  first: "الاسم الأول",
  middle: "الاسم الأوسط",
  last: "اسم العائلة",
  suffix: "لاحقة الاسم",
};

/** The messages about email addresses, phone numbers and names. */
export const contact = {
  "email.missing_at": "أضف العلامة \u2068@\u2069، مثل \u2068name@example.com\u2069",
  "email.multiple_at": "أدخل عنوانًا واحدًا فيه العلامة \u2068@\u2069 مرة واحدة فقط",
  "email.display_name": "أدخل العنوان وحده دون الاسم والأقواس",
  "email.space": "احذف المسافات من العنوان",
  "email.invisible_character": "أعد كتابة العنوان لأنه يحتوي على حرف غير مرئي",
  "email.non_ascii": "استخدم الحروف الإنجليزية فقط في العنوان",
  "email.too_long": "استخدم عنوانًا لا يزيد على \u2068254\u2069 حرفًا، أو أقل إذا احتوى على حروف غير إنجليزية",
  "email.missing_local_part": "أضف الجزء الذي يسبق العلامة \u2068@\u2069",
  "email.local_part_character":
    "احذف الرموز غير المسموح بها قبل العلامة \u2068@\u2069، مثل الفواصل وعلامات الاقتباس والأقواس",
  "email.local_part_too_long":
    "استخدم \u206864\u2069 حرفًا على الأكثر قبل العلامة \u2068@\u2069، أو أقل إذا وُجدت حروف غير إنجليزية",
  "email.quoted_local_part": "احذف علامات الاقتباس من العنوان",
  "email.consecutive_dots": "احذف إحدى النقطتين المتتاليتين",
  "email.misplaced_dot": "احذف النقطة من البداية أو النهاية أو من جوار العلامة \u2068@\u2069",
  "email.missing_domain": "أضف النطاق بعد العلامة \u2068@\u2069، مثل \u2068name@example.com\u2069",
  "email.domain_character": "استخدم في النطاق الحروف والأرقام والشرطات والنقاط فقط",
  "email.domain_hyphen": "احذف الشرطة من بداية أي جزء من النطاق أو نهايته",
  "email.domain_too_long":
    "اختصر اسم النطاق إلى \u2068253\u2069 حرفًا على الأكثر، بحد أقصى \u206863\u2069 حرفًا بين كل نقطتين",
  "email.domain_idn": "تحقّق من كتابة اسم النطاق الدولي بعد العلامة \u2068@\u2069",
  "email.domain_dotless": "أضف امتداد النطاق، مثل \u2068.com\u2069",
  "email.domain_ending": "استخدم امتداد نطاق من حرفين على الأقل، مثل \u2068.com\u2069",
  "email.ip_domain": "استخدم اسم نطاق بدلًا من عنوان \u2068IP\u2069",
  "email.invalid_ip_domain":
    "اكتب عنوان \u2068IP\u2069 بالصيغة \u2068[192.0.2.1]\u2069 أو \u2068[IPv6:2001:db8::1]\u2069",
  "email.mailto": "احذف \u2068mailto:\u2069 من بداية العنوان",
  "email.pasted_punctuation":
    "احذف ما يسبق العلامة \u2068@\u2069 من علامات اقتباس منحنية وشرطات طويلة ونقاط تعداد ورموز كاملة العرض، أو أعد كتابته",

  "phone.letters": "أدخل الرقم وحده دون حروف أو كلمات",
  "phone.invalid_character": "استخدم الأرقام والمسافات والشرطات والنقاط والشرطات المائلة والأقواس فقط",
  "phone.misplaced_plus": "استخدم العلامة \u2068+\u2069 مرة واحدة فقط في بداية الرقم",
  "phone.invalid_extension": "اكتب الرقم الداخلي بعد رقم الهاتف، مثل \u2068ext. 12\u2069",
  "phone.country_required": "ابدأ الرقم بالعلامة \u2068+\u2069 ثم رمز الاتصال الدولي",
  "phone.unknown_country": "اختر بلدًا صحيحًا لهذا الرقم",
  "phone.unknown_calling_code": "تحقّق من رمز الاتصال الدولي في بداية الرقم",
  "phone.too_short": ({ country }) => `أضف الأرقام الناقصة لأن رقم الهاتف أقصر من اللازم${inCountry(country)}`,
  "phone.too_long": ({ country }) => `احذف الأرقام الزائدة لأن رقم الهاتف أطول من اللازم${inCountry(country)}`,
  "phone.wrong_length": ({ country }) => `تأكّد من عدم وجود رقم ناقص أو زائد في رقم الهاتف${inCountry(country)}`,
  "phone.invalid_start": ({ country }) => `تحقّق من الأرقام الأولى، إذ لا يبدأ بها أي رقم هاتف${inCountry(country)}`,
  "phone.unassigned": ({ country }) => `تحقّق من الأرقام لأن رقم الهاتف هذا غير مخصّص لأحد${inCountry(country)}`,
  "phone.country_not_allowed": ({ allowedCountries, country }) => {
    const countries = write.countries(allowedCountries);
    const actual = country ? `، فهذا الرقم يتبع بلدًا آخر (${write.country(country)})` : "";
    return `أدخل رقمًا من بلد مقبول${countries ? ` (${countries})` : ""}${actual}`;
  },
  "phone.not_e164":
    "خزّن الرقم مبدوءًا بالعلامة \u2068+\u2069 تليها أرقامه، وضع الرقم الداخلي إن وُجد بعد \u2068;ext=\u2069",
  "phone.multiple": "أدخل رقم هاتف واحدًا فقط، دون رقم ثانٍ أو نهاية بديلة",
  "phone.ambiguous":
    "ابدأ الرقم بالعلامة \u2068+\u2069 إذا كانت أرقامه الأولى هي رمز الاتصال الدولي، وإلا فأضف العلامة \u2068+\u2069 وذلك الرمز",
  "phone.trunk_prefix_required": ({ prefix }) =>
    `أدخل الرقم كاملًا، مبدوءًا بالبادئة ${write.value(prefix)} ثم رمز المنطقة إن وُجد`,
  "phone.scientific_notation":
    "أدخل الأرقام كاملة، لأن برنامج جداول البيانات حوّل هذا الرقم إلى الصيغة الأسية (\u2068E+\u2069)",

  "name.missing_name": "أدخل الاسم الأول أو اسم العائلة",
  "name.no_letter": "استخدم حرفًا واحدًا على الأقل",
  "name.angle_bracket": "احذف العلامتين \u2068<\u2069 و\u2068>\u2069",
  "name.invisible_character": "أعد كتابة النص لأنه يحتوي على حرف غير مرئي",
  "name.missing_part": ({ part }) => `أضف ${select(PARTS, part) ?? "الجزء الناقص من الاسم"}`,
  "name.multiple": "أدخل اسم شخص واحد فقط",
  "name.comma_required": "اكتب اسم العائلة ثم فاصلة واحدة ثم الاسم الأول، مثل \u2068Haddad, Layla\u2069",
  "name.unexpected_comma": "اكتب الاسم الأول ثم اسم العائلة دون فاصلة",
} satisfies Family;
