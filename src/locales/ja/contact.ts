import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { write } from "./wording.js";

const inCountry = (country: string | null): string => (country ? `（国・地域：${write.country(country)}）` : "");

const PARTS = {
  title: "敬称",
  first: "名",
  middle: "ミドルネーム",
  last: "姓",
  suffix: "名前の後に付ける称号（Jr.など）",
};

/** The messages about email addresses, phone numbers and names. */
export const contact = {
  "email.missing_at": "半角の「@」を含めて入力してください（例：name@example.com）",
  "email.multiple_at": "「@」が1つだけのメールアドレスを1件入力してください",
  "email.display_name": "名前や山かっこを付けず、メールアドレスのみを入力してください",
  "email.space": "メールアドレスからスペースを削除してください",
  "email.invisible_character": "見えない文字が含まれているため、メールアドレスを入力し直してください",
  "email.non_ascii": "メールアドレスは半角の英数字と記号で入力してください",
  "email.too_long": "アドレスは254文字以内にしてください（半角英数字・記号以外を含む場合はさらに短く）",
  "email.missing_local_part": "「@」の前の部分を入力してください",
  "email.local_part_character":
    "「@」の前にあるカンマ、コロン、セミコロン、かっこなどの使用できない文字を削除してください",
  "email.local_part_too_long": "「@」の前は64文字以内にしてください（半角英数字・記号以外を含む場合はさらに短く）",
  "email.quoted_local_part": "引用符を削除してください",
  "email.consecutive_dots": "連続するドットを1つにしてください",
  "email.misplaced_dot": "先頭、末尾、または「@」の前後にあるドットを削除してください",
  "email.missing_domain": "「@」の後にドメインを入力してください（例：name@example.com）",
  "email.domain_character": "「@」の後には文字、数字、ハイフン、ドットのみを使用してください",
  "email.domain_hyphen": "ドメインの各部分の先頭または末尾にあるハイフンを削除してください",
  "email.domain_too_long": "ドメインは全体で253文字以内、ドットで区切られた各部分は63文字以内にしてください",
  "email.domain_idn": "国際化ドメイン名の表記を確認してください",
  "email.domain_dotless": "ドメインの末尾に「.com」などを追加してください",
  "email.domain_ending": "ドメインの末尾は「.com」のように、数字や記号を含まない2文字以上にしてください",
  "email.ip_domain": "「@」の後にはIPアドレスではなくドメイン名を入力してください",
  "email.invalid_ip_domain": "IPアドレスは[192.0.2.1]または[IPv6:2001:db8::1]の形式で入力してください",
  "email.mailto": "メールアドレスの先頭の「mailto:」を削除してください",
  "email.pasted_punctuation":
    "「@」の前にある曲がった引用符、ダッシュ、行頭記号、全角記号を削除するか、半角で入力し直してください",

  "phone.letters": "文字を含めず、電話番号のみを入力してください",
  "phone.invalid_character": "0から9の数字、スペース、ハイフン、ドット、スラッシュ、かっこのみを使用してください",
  "phone.misplaced_plus": "「+」は電話番号の先頭に1つだけ付けてください",
  "phone.invalid_extension": "内線番号は電話番号の後に入力してください（例：ext. 12）",
  "phone.country_required": "電話番号の先頭に「+」と国番号を付けてください",
  "phone.unknown_country": "この電話番号の国・地域を正しく選択してください",
  "phone.unknown_calling_code": "電話番号の先頭の国番号を確認してください",
  "phone.too_short": ({ country }) =>
    `電話番号の桁数が足りないため、不足している数字を追加してください${inCountry(country)}`,
  "phone.too_long": ({ country }) => `電話番号の桁数が多すぎるため、余分な数字を削除してください${inCountry(country)}`,
  "phone.wrong_length": ({ country }) => `電話番号の桁数に過不足がないか確認してください${inCountry(country)}`,
  "phone.invalid_start": ({ country }) =>
    `この数字で始まる電話番号はないため、先頭の数字を確認してください${inCountry(country)}`,
  "phone.unassigned": ({ country }) =>
    `割り当てられていない電話番号のため、誤りがないか確認してください${inCountry(country)}`,
  "phone.country_not_allowed": ({ allowedCountries, country }) => {
    const countries = write.countries(allowedCountries);
    const actual = country ? `（この番号の国・地域：${write.country(country)}）` : "";
    return `対象の国・地域${countries ? `（${countries}）` : ""}の電話番号を入力してください${actual}`;
  },
  "phone.not_e164": "電話番号は「+」と数字で保存し、内線番号は「;ext=」の後に付けてください",
  "phone.multiple": "別の番号や末尾違いの番号を併記せず、電話番号を1つだけ入力してください",
  "phone.ambiguous": "先頭の数字が国番号の場合は「+」を、そうでない場合は「+」と国番号を先頭に付けてください",
  "phone.trunk_prefix_required": ({ prefix }) =>
    `先頭の${write.value(prefix)}や市外局番を省略せずに電話番号を入力してください`,
  "phone.scientific_notation": "表計算ソフトで指数表記（E+）に変換されているため、すべての桁を入力してください",

  "name.missing_name": "姓または名を入力してください",
  "name.no_letter": "数字や記号以外の文字を1文字以上含めてください",
  "name.angle_bracket": "「<」と「>」を削除してください",
  "name.invisible_character": "見えない文字が含まれているため、入力し直してください",
  "name.missing_part": ({ part }) => `${select(PARTS, part) ?? "氏名の不足している部分"}を入力してください`,
  "name.multiple": "1人分の氏名のみを入力してください",
  "name.comma_required": "姓、カンマ1つ、名の順に入力してください（例：Yamada, Taro）",
  "name.unexpected_comma": "カンマを入れず、名、姓の順に入力してください",
} satisfies Family;
