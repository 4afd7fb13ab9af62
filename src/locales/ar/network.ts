import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about web and network addresses. */
export const network = {
  "url.missing_scheme": "ابدأ العنوان بالبادئة \u2068https://\u2069",
  "url.wrong_scheme": "أدخل عنوان ويب يبدأ بالبادئة \u2068https://\u2069 أو \u2068http://\u2069",
  "url.malformed_scheme": "ابدأ العنوان بالبادئة \u2068https://\u2069 أو \u2068http://\u2069 مرة واحدة فقط",
  "url.https_required": "استخدم عنوانًا يبدأ بالبادئة \u2068https://\u2069",
  "url.space": "احذف المسافات من العنوان",
  "url.invisible_character": "أعد كتابة العنوان لأنه يحتوي على حرف غير مرئي",
  "url.backslash": "استخدم \u2068/\u2069 بدلًا من \u2068\\\u2069",
  "url.credentials": "أدخل عنوان ويب دون اسم مستخدم أو كلمة مرور أو العلامة \u2068@\u2069 قبل النطاق",
  "url.missing_host": "أضف النطاق، مثل \u2068https://example.com\u2069",
  "url.host_character": "استخدم في النطاق الحروف والأرقام والشرطات والنقاط فقط",
  "url.host_empty_label": "احذف النقطة الزائدة من النطاق",
  "url.host_hyphen": "احذف الشرطة من بداية أي جزء من النطاق أو نهايته",
  "url.host_too_long": "اختصر اسم النطاق",
  "url.host_idn": "تحقّق من كتابة اسم النطاق",
  "url.host_dotless": "أضف امتداد النطاق، مثل \u2068.com\u2069",
  "url.host_ending": "استخدم امتداد نطاق من حرفين على الأقل، مثل \u2068.com\u2069",
  "url.invalid_ip": "اكتب عنوان \u2068IP\u2069 بالصيغة \u2068192.0.2.1\u2069 أو \u2068[2001:db8::1]\u2069",
  "url.invalid_port": "أدخل بعد النقطتين الرأسيتين رقم منفذ من \u20681\u2069 إلى \u206865535\u2069",
  "url.not_public": "أدخل عنوانًا على شبكة الإنترنت العامة",

  "ip.invalid_v4": "أدخل أربعة أعداد تفصل بينها نقاط، مثل \u2068192.0.2.1\u2069",
  "ip.invalid_v6":
    "أدخل ثماني مجموعات من الأرقام الست عشرية، أو أقل مع استخدام \u2068::\u2069 مرة واحدة، مثل \u20682001:db8::1\u2069",
  "ip.invalid_character": "أدخل عنوان \u2068IP\u2069، مثل \u2068192.0.2.1\u2069 أو \u20682001:db8::1\u2069",
  "ip.out_of_range": "استخدم أعدادًا من \u20680\u2069 إلى \u2068255\u2069",
  "ip.leading_zeros": "احذف الأصفار من بداية كل عدد",
  "ip.port": "أدخل العنوان دون رقم المنفذ",
  "ip.brackets": "أدخل العنوان دون الأقواس المعقوفة",
  "ip.prefix": "أدخل عنوانًا واحدًا دون الشرطة المائلة وطول البادئة",
  "ip.zone": "أدخل العنوان دون العلامة \u2068%\u2069 والمنطقة",
  "ip.invalid_zone": "تحقّق من المنطقة بعد العلامة \u2068%\u2069، مثل \u2068fe80::1%eth0\u2069",
  "ip.wrong_version": ({ version }) => `أدخل عنوان ${write.value(version === 4 ? "IPv4" : "IPv6")}`,
} satisfies Family;
