import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about imported tables. */
export const table = {
  "table.empty": "请选择包含标题行和数据行的文件",
  "table.workbook": "此文件是工作簿（.xlsx、.xls 或 .ods）或 ZIP 压缩包，请将工作表另存为 CSV",
  "table.not_text": "此文件不是文本文件，请选择 CSV 文件",
  "table.unreadable": ({ cause }) => `无法完整读取此文件（${write.value(cause)}）`,
  "table.no_header": "请添加写有各列名称的标题行",
  "table.too_many_columns": ({ max }) => `请勿超过 ${write.number(max)} 列`,
  "table.missing_column": "请为此字段添加一列",
  "table.duplicate_column": ({ columns }) => `有多列对应同一字段，请只保留其中一列（列号：${write.all(columns)}）`,
  "table.too_many_cells": ({ max }) =>
    `此行的单元格多于标题行的 ${write.number(max)} 个，请删除多余的单元格，或给含有分隔符的单元格加上引号`,
  "table.broken_quote": "请在单元格末尾补上右引号，并将单元格内的每个引号写成两个",
  "table.row_too_long": ({ max }) => `每行请勿超过 ${write.number(max)} 个字符`,
  "table.wrong_encoding": "请重新输入出现乱码的字符，或以 UTF-8 编码保存文件",
  "table.sheet_error": "电子表格在此处保存的是错误信息，请输入实际的值",
  "table.ambiguous_date": "无法确定日和月的先后顺序，请将年份写在最前面，或设置表格的 locale",
  "table.other_date_order": "请按与此列其他行相同的顺序填写日和月",
  "table.other_decimal_sign": "请使用与此列其他行相同的小数点符号",
} satisfies Family;
