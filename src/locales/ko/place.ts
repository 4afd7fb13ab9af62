import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

const sample = ({ example, country }: { example: string; country: string }): string =>
  `(${write.country(country)}의 예: ${write.value(example)})`;

/** The messages about countries and addresses. */
export const place = {
  "country.unknown": "국가 코드를 입력해 주세요(예: KR 또는 US)",

  "postal_code.country_required": "우편번호의 국가를 선택해 주세요",
  "postal_code.unknown_country": "우편번호에 맞는 올바른 국가를 선택해 주세요",
  "postal_code.wrong_country": ({ country }) => `${write.country(country)}의 우편번호를 입력해 주세요`,
  "postal_code.invalid_format": (params) => `우편번호를 올바른 형식으로 입력해 주세요${sample(params)}`,
  "postal_code.never_used": (params) => `우편번호에 쓰이지 않는 문자나 숫자가 없는지 확인해 주세요${sample(params)}`,
  "postal_code.leading_zeros": (params) => `앞자리의 0을 포함하여 우편번호를 입력해 주세요${sample(params)}`,
  "postal_code.invalid_character": "우편번호에는 영문자, 숫자, 공백, 하이픈만 사용해 주세요",
  "postal_code.wrong_length": ({ min, max }) =>
    `우편번호는 ${write.value(min)}자 이상 ${write.value(max)}자 이하로 입력해 주세요`,
} satisfies Family;
