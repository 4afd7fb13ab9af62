import type { Family } from "../pack-of.js";
import { inCountry, write } from "./wording.js";

const sample = ({ example, country }: { example: string; country: string }): string =>
  `例如 ${write.value(example)}${inCountry(country)}`;

/** The messages about countries and addresses. */
export const place = {
  "country.unknown": "请输入由两个字母组成的国家/地区代码，例如 CN 或 US",

  "postal_code.country_required": "请选择邮政编码所属的国家/地区",
  "postal_code.unknown_country": "请为邮政编码选择有效的国家/地区",
  "postal_code.wrong_country": ({ country }) => `请输入${write.country(country)}的邮政编码`,
  "postal_code.invalid_format": (params) => `请输入格式正确的邮政编码，${sample(params)}`,
  "postal_code.never_used": (params) => `邮政编码中含有未使用的字母或数字，请输入有效的编码，${sample(params)}`,
  "postal_code.leading_zeros": (params) => `请保留开头的 0，输入完整的邮政编码，${sample(params)}`,
  "postal_code.invalid_character": "邮政编码中请只使用英文字母、数字、空格和连字符",
  "postal_code.wrong_length": ({ min, max }) => `请输入 ${write.value(min)} 到 ${write.value(max)} 个字符的邮政编码`,
} satisfies Family;
