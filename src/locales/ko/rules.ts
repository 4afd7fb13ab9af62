import type { Family } from "../pack-of.js";
import { quoted, size, write } from "./wording.js";

const bound = ({ limit, other }: { limit: unknown; other?: string }): string =>
  other ? `${quoted(other)} 값` : write.value(limit);

/** The messages of the rules. */
export const rules = {
  "number.not_integer": "정수를 입력해 주세요",
  "number.not_latitude": "-90에서 90 사이의 위도를 입력해 주세요",
  "number.not_longitude": "-180에서 180 사이의 경도를 입력해 주세요",
  "number.too_many_decimals": ({ scale }) =>
    scale === 0 ? "정수를 입력해 주세요" : `소수점 이하는 ${write.number(scale)}자리까지만 입력해 주세요`,
  "number.too_many_digits": ({ max }) => `정수 부분은 ${write.number(max)}자리까지만 입력해 주세요`,

  "text.mismatch": "지정된 형식으로 입력해 주세요",
  "text.not_alpha": ({ locale }) =>
    locale ? `${write.language(locale)} 문자만 사용해 주세요` : "영문자(A~Z)만 사용해 주세요",
  "text.not_alphanumeric": ({ locale }) =>
    locale ? `${write.language(locale)} 문자와 숫자만 사용해 주세요` : "영문자(A~Z)와 숫자만 사용해 주세요",
  "text.not_base64": ({ urlSafe }) => `${urlSafe ? "URL에 안전한 " : ""}Base64 형식으로 입력해 주세요`,
  "text.not_uuid": ({ version }) =>
    version
      ? `버전 ${write.value(version)}의 UUID를 입력해 주세요`
      : "UUID를 입력해 주세요(예: 123e4567-e89b-42d3-a456-426614174000)",
  "text.not_mac_address": "MAC 주소를 입력해 주세요(예: 00:00:5e:00:53:01)",
  "text.not_credit_card": "카드 번호를 확인해 주세요",

  "check.failed": "이 값을 수정해 주세요",
  "presence.no_items": "항목을 하나 이상 추가해 주세요",
  "presence.unticked": "이 확인란을 선택해 주세요",
  "presence.not_empty": "이 항목은 비워 주세요",
  "length.too_short": ({ min, unit }) => `${size(min, unit)} 이상 입력해 주세요`,
  "length.too_long": ({ max, unit }) => `${size(max, unit)} 이하로 입력해 주세요`,
  "length.not_exact": ({ min, unit }) => `정확히 ${size(min, unit)}를 입력해 주세요`,
  "list.duplicate": "앞의 항목과 중복되므로 이 항목을 삭제해 주세요",

  "comparison.not_equal": ({ operand, other }) =>
    other ? `${quoted(other)} 항목과 같은 값을 입력해 주세요` : `${quoted(operand)} 값을 입력해 주세요`,
  "comparison.equal": ({ operand, other }) =>
    `${quoted(operand)} ${other ? "항목과 다른" : "이외의"} 값을 입력해 주세요`,
  "comparison.too_small": (params) =>
    `${bound(params)}${params.inclusive ? " 이상의" : "보다 큰"} 숫자를 입력해 주세요`,
  "comparison.too_large": (params) =>
    `${bound(params)}${params.inclusive ? " 이하의" : "보다 작은"} 숫자를 입력해 주세요`,
  "comparison.too_early": (params) =>
    `${bound(params)}${params.inclusive ? " 또는 그 이후의" : "보다 늦은"} ${params.isTime ? "시각을" : "날짜를"} 입력해 주세요`,
  "comparison.too_late": (params) =>
    `${bound(params)}${params.inclusive ? " 또는 그 이전의" : "보다 이른"} ${params.isTime ? "시각을" : "날짜를"} 입력해 주세요`,
  "comparison.not_date": "날짜를 연, 월, 일 순서로 입력해 주세요(예: 2031-05-15)",
  "comparison.not_time": "시각을 시와 분으로 입력해 주세요(예: 17:30)",
  "comparison.not_past": ({ allowToday }) =>
    allowToday ? "오늘 또는 그 이전의 날짜를 입력해 주세요" : "오늘보다 이른 날짜를 입력해 주세요",
  "comparison.not_future": ({ allowToday }) =>
    allowToday ? "오늘 또는 그 이후의 날짜를 입력해 주세요" : "오늘보다 늦은 날짜를 입력해 주세요",
} satisfies Family;
