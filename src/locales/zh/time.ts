import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { write } from "./wording.js";

const AMBIGUITIES = {
  order: "请按年、月、日的顺序输入，例如 2000-12-31",
  day: "请只输入日期，不要包含时间",
  zone: "请添加与 UTC 的时差，例如 17:30+08:00",
  repeated: "因时钟调整，该时间在当天出现两次，请添加与 UTC 的时差",
};

/** The messages about dates, times and ranges. */
export const time = {
  "date.invalid_format": ({ example }) => `请按 ${write.value(example)} 的格式输入日期`,
  "date.incomplete": "请输入完整的年、月、日",
  "date.short_year": "请输入四位数的年份",
  "date.invalid_year": "请输入 1 到 9999 之间的年份",
  "date.invalid_month": "请输入 1 到 12 之间的月份，或月份的英文名称",
  "date.invalid_day": ({ max }) => `请输入 1 日到 ${write.value(max)} 日之间的日期`,
  "date.wrong_weekday": "请更正日期或星期",
  "date.invalid_time": "请输入 00:00 到 23:59 之间的时间，如有时差，请按 +08:00 的格式输入",
  "date.invalid": "请输入有效的日期",
  "date.ambiguous": ({ reason }) => select(AMBIGUITIES, reason) ?? "请输入没有歧义的日期",
  "date.skipped_time": "因时钟调整，该时间不存在，请选择其他时间",
  "date.too_early": ({ min }) => `请选择不早于 ${write.value(min)} 的日期`,
  "date.too_late": ({ max }) => `请选择不晚于 ${write.value(max)} 的日期`,
  "date.wrong_offset": "与 UTC 的时差和时区不一致，请更正其中一项",
  "date.serial_number": "请输入日期，例如 2000-12-31，而不是电子表格的日期序列号",
  "date.other_calendar": "请输入公历年份，例如 2000",

  "date_of_birth.in_future": "出生日期不能是将来的日期",
  "date_of_birth.today": "请输入今天之前的出生日期",
  "date_of_birth.too_young": ({ minAge }) => `须年满 ${write.number(minAge)} 周岁`,
  "date_of_birth.too_old": ({ maxAge }) => `年龄不能超过 ${write.number(maxAge)} 周岁`,
  "future_date.in_past": "请输入将来的日期",
  "future_date.today": "请输入今天之后的日期",

  "time.invalid_format": ({ example }) => `请按 ${write.value(example)} 的格式输入时间`,
  "time.out_of_range": "请输入 00:00 到 24:00 之间的时间，或输入 1 到 12 点并注明 AM 或 PM",
  "time.fraction": "请去掉秒的小数部分",
  "time.starts_at_24": "如从午夜开始，请输入 00:00",
  "time.ambiguous": "请为两个时间都注明 AM 或 PM",

  "range.reversed": "结束时间不能早于开始时间",
  "range.empty": "范围为空，请选择更晚的结束时间",
  "range.invalid_format": ({ example }) => `请按 ${write.value(example)} 的格式输入开始时间和结束时间`,

  "time_zone.unknown": "请输入有效的时区，例如 Asia/Shanghai",
  "time_zone.not_a_place": "请使用地名，而不是时差或缩写，例如 Asia/Shanghai",
} satisfies Family;
