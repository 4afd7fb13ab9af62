import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { inCountry, write } from "./wording.js";

const PARTS = {
  title: "称谓",
  first: "名字",
  middle: "中间名",
  last: "姓氏",
  suffix: "姓名后缀",
};

/** The messages about email addresses, phone numbers and names. */
export const contact = {
  "email.missing_at": "请添加 @，例如 name@example.com",
  "email.multiple_at": "请只输入一个邮箱地址，且只包含一个 @",
  "email.display_name": "请只输入邮箱地址，不要包含姓名或尖括号",
  "email.space": "请删除邮箱地址中的空格",
  "email.invisible_character": "邮箱地址中含有不可见字符，请重新输入",
  "email.non_ascii": "请使用只含英文字母、数字和半角符号的邮箱地址",
  "email.too_long": "请使用不超过 254 个字符的地址，含非英文字母时须更短",
  "email.missing_local_part": "请补全 @ 前面的部分",
  "email.local_part_character": "请删除 @ 前面的逗号、冒号、分号、括号等无效字符",
  "email.local_part_too_long": "@ 前面请勿超过 64 个字符，含非英文字母时须更短",
  "email.quoted_local_part": "请删除引号",
  "email.consecutive_dots": "请将连续的两个点删去一个",
  "email.misplaced_dot": "请删除开头、结尾或紧邻 @ 的点",
  "email.missing_domain": "请在 @ 后面添加域名，例如 name@example.com",
  "email.domain_character": "@ 后面请只使用字母、数字、连字符和点",
  "email.domain_hyphen": "请删除域名各部分开头或结尾的连字符",
  "email.domain_too_long": "请将域名缩短至 253 个字符以内，且以点分隔的每一部分不超过 63 个字符",
  "email.domain_idn": "请检查国际化域名的拼写",
  "email.domain_dotless": "请添加域名后缀，例如 .com",
  "email.domain_ending": "请使用至少由两个字母组成的域名后缀，例如 .com",
  "email.ip_domain": "请在 @ 后面使用域名，而不是 IP 地址",
  "email.invalid_ip_domain": "请按 [192.0.2.1] 或 [IPv6:2001:db8::1] 的格式输入 IP 地址",
  "email.mailto": "请删除邮箱地址开头的“mailto:”",
  "email.pasted_punctuation": "请删除或重新输入 @ 前面的弯引号、破折号、项目符号和全角符号",

  "phone.letters": "请只输入号码，不要包含字母或文字",
  "phone.invalid_character": "请只使用数字 0 到 9、空格、连字符、点、斜杠和括号",
  "phone.misplaced_plus": "请只在号码开头使用一个 +",
  "phone.invalid_extension": "请将分机号写在号码后面，例如 ext. 12",
  "phone.country_required": "请在号码开头加上 + 和国际区号",
  "phone.unknown_country": "请为此号码选择有效的国家/地区",
  "phone.unknown_calling_code": "请检查号码开头的国际区号",
  "phone.too_short": ({ country }) => `号码过短，请补全缺少的数字${inCountry(country)}`,
  "phone.too_long": ({ country }) => `号码过长，请删除多余的数字${inCountry(country)}`,
  "phone.wrong_length": ({ country }) => `号码位数不正确，请检查是否漏输或多输了数字${inCountry(country)}`,
  "phone.invalid_start": ({ country }) => `号码不能以这些数字开头，请检查前几位${inCountry(country)}`,
  "phone.unassigned": ({ country }) => `此号码尚未分配，请检查是否输入有误${inCountry(country)}`,
  "phone.country_not_allowed": ({ allowedCountries, country }) => {
    const countries = write.countries(allowedCountries);
    const actual = country ? `，此号码属于${write.country(country)}` : "";
    return `请输入受支持的国家/地区的号码${countries ? `（${countries}）` : ""}${actual}`;
  },
  "phone.not_e164": "请以 + 加数字的形式存储号码，分机号写在 ;ext= 之后",
  "phone.multiple": "请只输入一个号码，不要附加其他号码或尾号",
  "phone.ambiguous": "如果前几位是国际区号，请在号码开头加上 +，否则请加上 + 和国际区号",
  "phone.trunk_prefix_required": ({ prefix }) => `请输入以 ${write.value(prefix)} 开头的完整号码，如有区号请一并输入`,
  "phone.scientific_notation": "此号码已被电子表格改写为科学记数法（E+），请输入完整的数字",

  "name.missing_name": "请输入姓氏或名字",
  "name.no_letter": "请至少包含一个文字或字母",
  "name.angle_bracket": "请删除 < 和 > 符号",
  "name.invisible_character": "内容中含有不可见字符，请重新输入",
  "name.missing_part": ({ part }) => `请填写${select(PARTS, part) ?? "姓名中缺少的部分"}`,
  "name.multiple": "请只输入一个人的姓名",
  "name.comma_required": "请依次输入姓氏、一个逗号和名字，例如 Zhang, San",
  "name.unexpected_comma": "请先输入名字，再输入姓氏，不要加逗号",
} satisfies Family;
