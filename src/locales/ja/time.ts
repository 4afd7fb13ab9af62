import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { write } from "./wording.js";

const AMBIGUITIES = {
  order: "年、月、日の順に入力してください（例：2000-12-31）",
  day: "時刻を含めず、日付のみを入力してください",
  zone: "UTCとの時差を追加してください（例：17:30+09:00）",
  repeated: "時刻の切り替えでこの時刻は2回あるため、UTCとの時差を追加してください",
};

/** The messages about dates, times and ranges. */
export const time = {
  "date.invalid_format": ({ example }) => `日付は${write.value(example)}の形式で入力してください`,
  "date.incomplete": "年、月、日をすべて入力してください",
  "date.short_year": "年は西暦4桁で入力してください",
  "date.invalid_year": "年は1から9999の範囲で入力してください",
  "date.invalid_month": "月は1から12の数字、または英語の月名で入力してください",
  "date.invalid_day": ({ max }) => `日は1から${write.value(max)}の範囲で入力してください`,
  "date.wrong_weekday": "日付または曜日を修正してください",
  "date.invalid_time": "時刻は00:00から23:59の範囲で、時差は+09:00の形式で入力してください",
  "date.invalid": "実在する日付を入力してください",
  "date.ambiguous": ({ reason }) => select(AMBIGUITIES, reason) ?? "日付を特定できるように入力してください",
  "date.skipped_time": "時刻の切り替えでこの時刻は存在しないため、別の時刻を選択してください",
  "date.too_early": ({ min }) => `${write.value(min)}以降の日付を選択してください`,
  "date.too_late": ({ max }) => `${write.value(max)}以前の日付を選択してください`,
  "date.wrong_offset": "UTCとの時差とタイムゾーンが一致しないため、どちらかを修正してください",
  "date.serial_number": "表計算ソフトのシリアル値ではなく、日付を入力してください（例：2000-12-31）",
  "date.other_calendar": "年は西暦で入力してください（例：2000）",

  "date_of_birth.in_future": "生年月日には過去の日付を入力してください",
  "date_of_birth.today": "生年月日には今日より前の日付を入力してください",
  "date_of_birth.too_young": ({ minAge }) => `${write.number(minAge)}歳以上である必要があります`,
  "date_of_birth.too_old": ({ maxAge }) => `${write.number(maxAge)}歳以下である必要があります`,
  "future_date.in_past": "未来の日付を入力してください",
  "future_date.today": "明日以降の日付を入力してください",

  "time.invalid_format": ({ example }) => `時刻は${write.value(example)}の形式で入力してください`,
  "time.out_of_range": "時刻は00:00から24:00の範囲で入力するか、1時から12時にAMまたはPMを付けてください",
  "time.fraction": "秒の小数部分は入力しないでください",
  "time.starts_at_24": "午前0時に開始する場合は00:00と入力してください",
  "time.ambiguous": "両方の時刻にAMまたはPMを付けてください",

  "range.reversed": "終了は開始以降にしてください",
  "range.empty": "範囲が空になるため、終了をより後にしてください",
  "range.invalid_format": ({ example }) => `開始と終了を${write.value(example)}の形式で入力してください`,

  "time_zone.unknown": "有効なタイムゾーンを入力してください（例：Asia/Tokyo）",
  "time_zone.not_a_place": "時差や略称ではなく、地名で指定してください（例：Asia/Tokyo）",
} satisfies Family;
