import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about imported tables. */
export const table = {
  "table.empty": "見出し行とデータ行があるファイルを選択してください",
  "table.workbook":
    "このファイルはブック（.xlsx、.xls、.ods）またはZIPファイルのため、シートをCSV形式で保存してください",
  "table.not_text": "テキストファイルではないため、CSVファイルを選択してください",
  "table.unreadable": ({ cause }) => `ファイルを最後まで読み込めませんでした（${write.value(cause)}）`,
  "table.no_header": "列名を記載した見出し行を追加してください",
  "table.too_many_columns": ({ max }) => `列数は${write.number(max)}列以内にしてください`,
  "table.missing_column": "この項目の列を追加してください",
  "table.duplicate_column": ({ columns }) =>
    `同じ項目の列が複数あるため、列${write.all(columns)}のいずれか1つだけを残してください`,
  "table.too_many_cells": ({ max }) =>
    `セルの数が見出し行の${write.number(max)}個を超えているため、余分なセルを削除するか、区切り文字を含むセルを引用符で囲んでください`,
  "table.broken_quote": "引用符はセルの末尾で閉じ、セル内の引用符は2つ重ねてください",
  "table.row_too_long": ({ max }) => `1行は${write.number(max)}文字以内にしてください`,
  "table.wrong_encoding": "文字化けした部分を入力し直すか、ファイルをUTF-8で保存してください",
  "table.sheet_error": "表計算ソフトのエラーが値の代わりに保存されているため、値を入力してください",
  "table.ambiguous_date": "日と月の順序を判別できないため、年を先頭にするか、表のlocaleを設定してください",
  "table.other_date_order": "日と月は、この列のほかの行と同じ順序で入力してください",
  "table.other_decimal_sign": "小数点には、この列のほかの行と同じ記号を使用してください",
} satisfies Family;
