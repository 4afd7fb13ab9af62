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
  too_deep: ({ max }) => `データの入れ子は${write.number(max)}階層以内にしてください`,
  too_many_issues: ({ max }) => `残りのエラーを表示するには、この${write.number(max)}件を修正してください`,
  depends_on_field: ({ other }) => `先に${quoted(other)}を修正してください`,

  "boolean.invalid": "「はい」か「いいえ」を選択してください",
  "choice.unknown": ({ choices }) => `${write.choices(choices) ?? "選択肢のいずれか"}を選択してください`,
  "object.unknown_key": "この項目は不要なため、削除してください",
  "record.duplicate_key": "同じキーの項目がすでにあるため、この項目を削除してください",

  "number.invalid": "数値を入力してください（例：12、3.5）",
  "number.separator": ({ example }) =>
    example
      ? `数値は${write.value(example)}の形式で入力してください`
      : "カンマやスペースを入れず、小数点にはピリオドを使用してください",
  "number.inexact": "桁数を減らして入力してください",
  "number.ambiguous": ({ inTable }) =>
    inTable
      ? "区切り文字が桁区切りか小数点か判別できないため、表のlocaleを設定してください"
      : "区切り文字が桁区切りか小数点か判別できないため、桁区切りを付けずに入力するか、小数点以下の桁数を減らしてください",

  "text.invalid_character": "破損した文字が含まれているため、入力し直してください",

  "digits.scientific_notation": "表計算ソフトで指数表記（E+）に変換されているため、すべての桁を入力してください",
  "check_digits.mismatch": "チェックディジットが一致しないため、番号に入力ミスがないか確認してください",

  "hex.invalid_character": ({ example }) =>
    `0から9の数字とaからfの英字のみを使用してください（例：${write.value(example)}）`,
  "hex.wrong_length": ({ length, example }) =>
    `英数字${write.number(length)}文字ちょうどで入力してください（例：${write.value(example)}）`,
  "hex.wrong_grouping": ({ example }) => `${write.value(example)}の形式で区切って入力してください`,
} satisfies Family;
