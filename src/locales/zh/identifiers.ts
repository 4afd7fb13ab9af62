import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about barcodes, language tags and UUIDs. */
export const identifiers = {
  "gtin.invalid_character": "请只输入条形码下方的数字，例如 4006381333931",
  "gtin.wrong_length": "请输入 8、12、13 或 14 位数字，或 10 位的 ISBN",
  "gtin.leading_zeros": "请保留开头的 0，输入完整的 8、12、13 或 14 位数字",

  "language_tag.invalid": "请输入一种语言的代码，例如 zh 或 pt-BR",
  "language_tag.unknown_language": "请以有效的语言代码开头，例如 zh 或 en",
  "language_tag.unknown_script": "请使用有效的文字代码，例如 zh-Hant 中的 Hant",
  "language_tag.unknown_region": "请使用有效的国家/地区代码，例如 pt-BR 中的 BR",

  "uuid.not_standard": "第三组或第四组的首字符不符合任何版本的规定，请检查 UUID",
  "uuid.wrong_version": ({ version }) => `请输入版本 ${write.value(version)} 的 UUID`,
} satisfies Family;
