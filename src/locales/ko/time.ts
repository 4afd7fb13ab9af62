import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { write } from "./wording.js";

const AMBIGUITIES = {
  order: "연도부터 입력해 주세요(예: 2000-12-31)",
  day: "시간 없이 날짜만 입력해 주세요",
  zone: "UTC와의 시차를 추가해 주세요(예: 17:30+09:00)",
  repeated: "서머타임 전환으로 이 시각이 두 번 있으므로 UTC와의 시차를 추가해 주세요",
};

/** The messages about dates, times and ranges. */
export const time = {
  "date.invalid_format": ({ example }) => `날짜를 ${write.value(example)} 형식으로 입력해 주세요`,
  "date.incomplete": "연, 월, 일을 모두 입력해 주세요",
  "date.short_year": "연도를 네 자리로 입력해 주세요",
  "date.invalid_year": "1에서 9999 사이의 연도를 입력해 주세요",
  "date.invalid_month": "월은 1에서 12 사이의 숫자 또는 영문 이름으로 입력해 주세요",
  "date.invalid_day": ({ max }) => `일은 1에서 ${write.value(max)} 사이의 숫자로 입력해 주세요`,
  "date.wrong_weekday": "날짜 또는 요일을 수정해 주세요",
  "date.invalid_time": "00:00에서 23:59 사이의 시각을 입력하고 UTC와의 시차는 +02:00 형식으로 입력해 주세요",
  "date.invalid": "올바른 날짜를 입력해 주세요",
  "date.ambiguous": ({ reason }) => select(AMBIGUITIES, reason) ?? "날짜를 명확하게 입력해 주세요",
  "date.skipped_time": "서머타임 전환으로 건너뛰는 시각이므로 다른 시각을 선택해 주세요",
  "date.too_early": ({ min }) => `${write.value(min)} 또는 그 이후의 날짜를 선택해 주세요`,
  "date.too_late": ({ max }) => `${write.value(max)} 또는 그 이전의 날짜를 선택해 주세요`,
  "date.wrong_offset": "UTC와의 시차와 시간대가 서로 맞지 않으므로 둘 중 하나를 수정해 주세요",
  "date.serial_number": "스프레드시트의 날짜 일련번호 대신 날짜를 입력해 주세요(예: 2000-12-31)",
  "date.other_calendar": "연도를 서기로 입력해 주세요(예: 2000)",

  "date_of_birth.in_future": "생년월일은 과거 날짜로 입력해 주세요",
  "date_of_birth.today": "생년월일은 오늘보다 이른 날짜로 입력해 주세요",
  "date_of_birth.too_young": ({ minAge }) => `만 ${write.number(minAge)}세 이상이어야 합니다`,
  "date_of_birth.too_old": ({ maxAge }) => `만 ${write.number(maxAge)}세 이하여야 합니다`,
  "future_date.in_past": "미래 날짜를 입력해 주세요",
  "future_date.today": "오늘보다 늦은 날짜를 입력해 주세요",

  "time.invalid_format": ({ example }) => `시각을 ${write.value(example)} 형식으로 입력해 주세요`,
  "time.out_of_range": "00:00에서 24:00 사이의 시각을 입력하거나 1에서 12 사이의 시를 AM 또는 PM과 함께 입력해 주세요",
  "time.fraction": "초의 소수 부분은 빼고 입력해 주세요",
  "time.starts_at_24": "자정에 시작하려면 00:00으로 입력해 주세요",
  "time.ambiguous": "두 시각 모두에 AM 또는 PM을 붙여 주세요",

  "range.reversed": "종료 시점은 시작 시점보다 이를 수 없습니다",
  "range.empty": "범위가 비어 있으므로 더 늦은 종료 시점을 선택해 주세요",
  "range.invalid_format": ({ example }) => `시작 시점과 종료 시점을 ${write.value(example)} 형식으로 입력해 주세요`,

  "time_zone.unknown": "올바른 시간대를 입력해 주세요(예: Asia/Seoul)",
  "time_zone.not_a_place": "시차나 약어 대신 지역 이름을 입력해 주세요(예: Asia/Seoul)",
} satisfies Family;
