import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { quoted, size, write } from "./wording.js";

const KINDS = {
  text: "텍스트",
  number: "숫자",
  boolean: "참 또는 거짓",
  date: "날짜",
  list: "목록",
  object: "필드 그룹",
  file: "파일",
};

const kind = (name: string): string => select(KINDS, name) ?? "다른 데이터";

/** The messages that any parser can give, and those of plain fields. */
export const shared = {
  required: "이 항목을 입력해 주세요",
  wrong_type: ({ expected, received }) => `${kind(received)} 대신 ${kind(expected)} 형식으로 입력해 주세요`,
  wrong_shape: "데이터를 빠짐없이 보내 주세요",
  too_long: ({ max, unit }) => `${size(max, unit)} 이하로 입력해 주세요`,
  too_deep: ({ max }) => `데이터는 ${write.number(max)}단계까지만 중첩해 주세요`,
  too_many_issues: ({ max }) => `나머지 오류를 보려면 먼저 오류 ${write.number(max)}개를 수정해 주세요`,
  depends_on_field: ({ other }) => `먼저 ${quoted(other)} 항목을 수정해 주세요`,

  "boolean.invalid": "예 또는 아니요를 선택해 주세요",
  "choice.unknown": ({ choices }) => `${write.choices(choices) ?? "옵션"} 중에서 선택해 주세요`,
  "object.unknown_key": "허용되지 않는 항목이므로 삭제해 주세요",
  "record.duplicate_key": "키가 같은 항목이 앞에 있으므로 이 항목을 삭제해 주세요",

  "number.invalid": "숫자를 입력해 주세요(예: 12 또는 3.5)",
  "number.separator": ({ example }) =>
    example
      ? `숫자를 ${write.value(example)} 형식으로 입력해 주세요`
      : "쉼표나 공백 없이 입력하고 소수점은 마침표로 표시해 주세요",
  "number.inexact": "자릿수가 더 적은 숫자를 입력해 주세요",
  "number.ambiguous": ({ inTable }) =>
    inTable
      ? "구분 기호가 천 단위 구분인지 소수점인지 알 수 없으므로 표의 locale을 설정해 주세요"
      : "구분 기호가 천 단위 구분인지 소수점인지 알 수 없으므로 천 단위 구분 없이 입력하거나 소수 자릿수를 줄여 주세요",

  "text.invalid_character": "손상된 문자가 있으므로 텍스트를 다시 입력해 주세요",

  "digits.scientific_notation": "스프레드시트에서 지수 표기(E+)로 바뀐 번호이므로 모든 자리를 입력해 주세요",
  "check_digits.mismatch": "검증 숫자가 맞지 않으므로 번호에 오타가 없는지 확인해 주세요",

  "hex.invalid_character": ({ example }) => `숫자(0~9)와 영문자(a~f)만 사용해 주세요(예: ${write.value(example)})`,
  "hex.wrong_length": ({ length, example }) =>
    `숫자와 영문자를 정확히 ${write.number(length)}자 입력해 주세요(예: ${write.value(example)})`,
  "hex.wrong_grouping": ({ example }) => `${write.value(example)} 형식으로 나누어 입력해 주세요`,
} satisfies Family;
