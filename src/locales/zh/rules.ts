import type { Family } from "../pack-of.js";
import { quoted, size, write } from "./wording.js";

// Digits stand between spaces; full-width quotation marks bring their own.
const bound = ({ limit, other }: { limit: unknown; other?: string }): string =>
  other ? quoted(other) : ` ${write.value(limit)} `;

/** The messages of the rules. */
export const rules = {
  "number.not_integer": "请输入整数",
  "number.not_latitude": "请输入 -90 到 90 之间的纬度",
  "number.not_longitude": "请输入 -180 到 180 之间的经度",
  "number.too_many_decimals": ({ scale }) =>
    scale === 0 ? "请输入整数" : `小数部分请勿超过 ${write.number(scale)} 位`,
  "number.too_many_digits": ({ max }) => `整数部分请勿超过 ${write.number(max)} 位`,

  "text.mismatch": "请按要求的格式输入",
  "text.not_alpha": ({ locale }) => `请只使用${locale ? write.language(locale) : "英文"}字母`,
  "text.not_alphanumeric": ({ locale }) => `请只使用${locale ? write.language(locale) : "英文"}字母和数字`,
  "text.not_base64": ({ urlSafe }) => `请输入${urlSafe ? " URL 安全的" : ""} Base64 编码文本`,
  "text.not_uuid": ({ version }) =>
    version ? `请输入版本 ${write.value(version)} 的 UUID` : "请输入 UUID，例如 123e4567-e89b-42d3-a456-426614174000",
  "text.not_mac_address": "请输入 MAC 地址，例如 00:00:5e:00:53:01",
  "text.not_credit_card": "请检查卡号是否正确",

  "check.failed": "请更正此项内容",
  "presence.no_items": "请至少添加一项",
  "presence.unticked": "请勾选此项",
  "presence.not_empty": "请将此项留空",
  "length.too_short": ({ min, unit }) => `请至少输入 ${size(min, unit)}`,
  "length.too_long": ({ max, unit }) => `请勿超过 ${size(max, unit)}`,
  "length.not_exact": ({ min, unit }) => `请输入恰好 ${size(min, unit)}`,
  "list.duplicate": "此项与前面的某一项重复，请将其删除",

  "comparison.not_equal": ({ operand, other }) =>
    other ? `请输入与${quoted(other)}相同的内容` : `请输入${quoted(operand)}`,
  "comparison.equal": ({ operand }) => `请输入与${quoted(operand)}不同的内容`,
  "comparison.too_small": (params) => `请输入${params.inclusive ? "不小于" : "大于"}${bound(params)}的数字`,
  "comparison.too_large": (params) => `请输入${params.inclusive ? "不大于" : "小于"}${bound(params)}的数字`,
  "comparison.too_early": (params) =>
    `请输入${params.inclusive ? "不早于" : "晚于"}${bound(params)}的${params.isTime ? "时间" : "日期"}`,
  "comparison.too_late": (params) =>
    `请输入${params.inclusive ? "不晚于" : "早于"}${bound(params)}的${params.isTime ? "时间" : "日期"}`,
  "comparison.not_date": "请按年、月、日的顺序输入日期，例如 2031-05-15",
  "comparison.not_time": "请按时、分的格式输入时间，例如 17:30",
  "comparison.not_past": ({ allowToday }) => `请输入今天${allowToday ? "或更早" : "之前"}的日期`,
  "comparison.not_future": ({ allowToday }) => `请输入今天${allowToday ? "或更晚" : "之后"}的日期`,
} satisfies Family;
