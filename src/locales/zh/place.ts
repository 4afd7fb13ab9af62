import type { Family } from "../pack-of.js";
import { inCountry, write } from "./wording.js";

const sample = ({ example, country }: { example: string; country: string }): string =>
  `例如 ${write.value(example)}${inCountry(country)}`;

/** The messages about countries and addresses. */
export const place = {
  "country.unknown": "请输入国家/地区的英文名称或代码，例如 China 或 CN",
  "country.ambiguous": ({ countries }) => `请输入国家/地区的全称或代码，此名称可能指 ${write.any(countries)}`,

  "postal_code.country_required": "请选择邮政编码所属的国家/地区",
  "postal_code.unknown_country": "请为邮政编码选择有效的国家/地区",
  "postal_code.wrong_country": ({ country }) => `请输入${write.country(country)}的邮政编码`,
  "postal_code.invalid_format": (params) => `请输入格式正确的邮政编码，${sample(params)}`,
  "postal_code.never_used": (params) => `邮政编码中含有未使用的字母或数字，请输入有效的编码，${sample(params)}`,
  "postal_code.leading_zeros": (params) => `请保留开头的 0，输入完整的邮政编码，${sample(params)}`,
  "postal_code.invalid_character": "邮政编码中请只使用英文字母、数字、空格和连字符",
  "postal_code.wrong_length": ({ min, max }) => `请输入 ${write.value(min)} 到 ${write.value(max)} 个字符的邮政编码`,

  "address.unknown_region": ({ country }) => `请输入${write.country(country)}的州、省或地区的名称或代码`,
  "address.wrong_country": ({ country }) => `请输入位于${write.country(country)}的地址`,

  "coordinates.invalid": "请输入纬度和经度，例如 48.86, 2.29",
  "coordinates.invalid_angle": "请输入度数，例如 48.86，如有分和秒，须小于 60",
  "coordinates.latitude_range": "请输入 -90（南）到 90（北）之间的纬度",
  "coordinates.longitude_range": "请输入 -180（西）到 180（东）之间的经度",
} satisfies Family;
