import type { Family } from "../pack-of.js";
import { quoted, size, write } from "./wording.js";

const bound = ({ limit, other }: { limit: unknown; other?: string }): string =>
  other ? quoted(other) : write.value(limit);

/** The messages of the rules. */
export const rules = {
  "number.not_integer": "整数を入力してください",
  "number.not_latitude": "緯度は-90から90の範囲で入力してください",
  "number.not_longitude": "経度は-180から180の範囲で入力してください",
  "number.too_many_decimals": ({ scale }) =>
    scale === 0 ? "整数を入力してください" : `小数点以下は${write.number(scale)}桁以内で入力してください`,
  "number.too_many_digits": ({ max }) => `整数部分は${write.number(max)}桁以内で入力してください`,

  "text.mismatch": "指定された形式で入力してください",
  "text.not_alpha": ({ locale }) => `${locale ? `${write.language(locale)}の文字` : "半角英字"}のみで入力してください`,
  "text.not_alphanumeric": ({ locale }) =>
    `${locale ? `${write.language(locale)}の文字と数字` : "半角英数字"}のみで入力してください`,
  "text.not_base64": ({ urlSafe }) => `${urlSafe ? "URLセーフな" : ""}Base64形式で入力してください`,
  "text.not_uuid": ({ version }) =>
    version
      ? `バージョン${write.value(version)}のUUIDを入力してください`
      : "UUIDを入力してください（例：123e4567-e89b-42d3-a456-426614174000）",
  "text.not_mac_address": "MACアドレスを入力してください（例：00:00:5e:00:53:01）",
  "text.not_credit_card": "カード番号に誤りがないか確認してください",

  "check.failed": "入力内容を修正してください",
  "presence.no_items": "1件以上追加してください",
  "presence.unticked": "この項目にチェックを入れてください",
  "presence.not_empty": "この項目は空欄にしてください",
  "length.too_short": ({ min, unit }) => `${size(min, unit)}以上で入力してください`,
  "length.too_long": ({ max, unit }) => `${size(max, unit)}以内で入力してください`,
  "length.not_exact": ({ min, unit }) => `${size(min, unit)}ちょうどで入力してください`,
  "list.duplicate": "前の項目と重複しているため、この項目を削除してください",

  "comparison.not_equal": ({ operand, other }) => `${quoted(operand)}と${other ? "同じ内容を" : ""}入力してください`,
  "comparison.equal": ({ operand, other }) =>
    `${quoted(operand)}${other ? "とは異なる内容" : "以外"}を入力してください`,
  "comparison.too_small": (params) =>
    `${bound(params)}${params.inclusive ? "以上の" : "より大きい"}数値を入力してください`,
  "comparison.too_large": (params) => `${bound(params)}${params.inclusive ? "以下" : "未満"}の数値を入力してください`,
  "comparison.too_early": (params) =>
    `${bound(params)}${params.inclusive ? "以降" : "より後"}の${params.isTime ? "時刻" : "日付"}を入力してください`,
  "comparison.too_late": (params) =>
    `${bound(params)}${params.inclusive ? "以前" : "より前"}の${params.isTime ? "時刻" : "日付"}を入力してください`,
  "comparison.not_date": "日付を年、月、日の順に入力してください（例：2031-05-15）",
  "comparison.not_time": "時刻を時と分で入力してください（例：17:30）",
  "comparison.not_past": ({ allowToday }) => `今日${allowToday ? "以前" : "より前"}の日付を入力してください`,
  "comparison.not_future": ({ allowToday }) => `${allowToday ? "今日" : "明日"}以降の日付を入力してください`,
} satisfies Family;
