import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { quoted, size, write } from "./wording.js";

const KINDS = {
  text: "文本",
  number: "数字",
  boolean: "布尔值",
  date: "日期",
  list: "列表",
  object: "一组字段",
  file: "文件",
};

const kind = (name: string): string => select(KINDS, name) ?? "其他类型的数据";

/** The messages that any parser can give, and those of plain fields. */
export const shared = {
  required: "请填写此项",
  wrong_type: ({ expected, received }) => `请输入${kind(expected)}，而不是${kind(received)}`,
  wrong_shape: "请提交完整的数据",
  too_long: ({ max, unit }) => `请勿超过 ${size(max, unit)}`,
  too_deep: ({ max }) => `数据嵌套请勿超过 ${write.number(max)} 层`,
  too_many_issues: ({ max }) => `请先更正这 ${write.number(max)} 处错误，再查看其余错误`,
  depends_on_field: ({ other }) => `请先更正${quoted(other)}`,

  "boolean.invalid": "请选择“是”或“否”",
  "choice.unknown": ({ choices }) => {
    const named = write.choices(choices);
    return named ? `请选择 ${named}` : "请选择其中一个选项";
  },
  "object.unknown_key": "不需要此字段，请将其删除",
  "record.duplicate_key": "前面已有键相同的条目，请删除此条目",

  "number.invalid": "请输入数字，例如 12 或 3.5",
  "number.separator": ({ example }) =>
    example ? `请按 ${write.value(example)} 的格式输入数字` : "请去掉数字中的逗号和空格，并用“.”作小数点",
  "number.inexact": "请输入位数更少的数字",
  "number.ambiguous": ({ inTable }) =>
    inTable
      ? "无法确定分隔符是千位分隔符还是小数点，请设置表格的 locale"
      : "无法确定分隔符是千位分隔符还是小数点，请去掉千位分隔符或减少小数位数",

  "text.invalid_character": "文本中含有损坏的字符，请重新输入",

  "digits.scientific_notation": "此号码已被电子表格改写为科学记数法（E+），请输入完整的数字",
  "check_digits.mismatch": "校验位不匹配，请检查号码是否输入有误",

  "hex.invalid_character": ({ example }) => `请只使用数字 0 到 9 和字母 a 到 f，例如 ${write.value(example)}`,
  "hex.wrong_length": ({ length, example }) =>
    `请输入恰好 ${write.number(length)} 位数字和字母，例如 ${write.value(example)}`,
  "hex.wrong_grouping": ({ example }) => `请按 ${write.value(example)} 的格式对字符分组`,
} satisfies Family;
