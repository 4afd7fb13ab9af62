import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about web and network addresses. */
export const network = {
  "url.missing_scheme": "「https://」で始まるURLを入力してください",
  "url.wrong_scheme": "「https://」または「http://」で始まるURLを入力してください",
  "url.malformed_scheme": "URLの先頭には「https://」または「http://」を1つだけ正しく入力してください",
  "url.https_required": "「https://」で始まるURLを入力してください",
  "url.space": "URLからスペースを削除してください",
  "url.invisible_character": "見えない文字が含まれているため、URLを入力し直してください",
  "url.backslash": "「\\」の代わりに「/」を使用してください",
  "url.credentials": "ドメインの前にユーザー名、パスワード、「@」を含まないURLを入力してください",
  "url.missing_host": "ドメインを入力してください（例：https://example.com）",
  "url.host_character": "ドメインには文字、数字、ハイフン、ドットのみを使用してください",
  "url.host_empty_label": "ドメインから余分なドットを削除してください",
  "url.host_hyphen": "ドメインの各部分の先頭または末尾にあるハイフンを削除してください",
  "url.host_too_long": "ドメインは全体で253文字以内、ドットで区切られた各部分は63文字以内にしてください",
  "url.host_idn": "国際化ドメイン名の表記を確認してください",
  "url.host_dotless": "ドメインの末尾に「.com」などを追加してください",
  "url.host_ending": "ドメインの末尾は「.com」のように、数字や記号を含まない2文字以上にしてください",
  "url.invalid_ip": "IPアドレスは192.0.2.1または[2001:db8::1]の形式で入力してください",
  "url.invalid_port": "コロンの後のポート番号は1から65535の範囲で入力してください",
  "url.not_public": "インターネット上で公開されているURLを入力してください",

  "ip.invalid_v4": "4つの数値をドットで区切って入力してください（例：192.0.2.1）",
  "ip.invalid_v6": "16進数を8組入力するか、「::」を1回だけ使って省略してください（例：2001:db8::1）",
  "ip.invalid_character": "IPアドレスを入力してください（例：192.0.2.1、2001:db8::1）",
  "ip.out_of_range": "各数値は0から255の範囲で入力してください",
  "ip.leading_zeros": "各数値の先頭の0を削除してください",
  "ip.port": "ポート番号を付けずにアドレスを入力してください",
  "ip.brackets": "角かっこを付けずにアドレスを入力してください",
  "ip.prefix": "スラッシュとプレフィックス長を付けずに、アドレスを1つ入力してください",
  "ip.zone": "「%」とゾーンを付けずにアドレスを入力してください",
  "ip.invalid_zone": "「%」の後にネットワークインターフェースを指定してください（例：fe80::1%eth0）",
  "ip.wrong_version": ({ version }) => `IPv${write.value(version)}アドレスを入力してください`,

  "ip_network.missing_prefix": "「/」とプレフィックス長を追加してください（例：192.0.2.0/24、2001:db8::/32）",
  "ip_network.invalid_prefix": ({ max }) =>
    `「/」の後のプレフィックス長は0から${write.value(max)}の範囲で入力してください`,
  "ip_network.host_bits": "ネットワークの先頭のアドレスを入力してください（例：192.0.2.1/24ではなく192.0.2.0/24）",
} satisfies Family;
