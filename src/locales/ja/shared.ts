import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { quoted, size, write } from "./wording.js";

const KINDS = {
  text: "文字列",
  number: "数値",
  boolean: "真偽値",
  date: "日付",
  list: "リスト",
  object: "項目のグループ",
  file: "ファイル",
};

const kind = (name: string): string => select(KINDS, name) ?? "その他のデータ";

/** The messages that any parser can give, and those of plain fields. */
export const shared = {
  required: "この項目を入力してください",
  wrong_type: ({ expected, received }) => `${kind(received)}ではなく${kind(expected)}を入力してください`,
  wrong_shape: "必要な項目をすべて含めてデータを送信してください",
  too_long: ({ max, unit }) => `${size(max, unit)}以内で入力してください`,
  too_many_issues: ({ max }) => `残りのエラーを表示するには、この${write.number(max)}件を修正してください`,
  depends_on_field: ({ other }) => `先に${quoted(other)}を修正してください`,

  "boolean.invalid": "「はい」か「いいえ」を選択してください",
  "choice.unknown": ({ choices }) => `${write.choices(choices) ?? "選択肢のいずれか"}を選択してください`,
  "object.unknown_key": "この項目は不要なため、削除してください",

  "number.invalid": "数値を入力してください（例：12、3.5）",
  "number.separator": ({ example }) =>
    example
      ? `数値は${write.value(example)}の形式で入力してください`
      : "カンマやスペースを入れず、小数点にはピリオドを使用してください",
  "number.inexact": "桁数を減らして入力してください",

  "text.invalid_character": "破損した文字が含まれているため、入力し直してください",
} satisfies Family;
