import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

const sample = ({ example, country }: { example: string; country: string }): string =>
  `(${write.country(country)}의 예: ${write.value(example)})`;

/** The messages about countries and addresses. */
export const place = {
  "country.unknown": "국가의 영문 이름 또는 코드를 입력해 주세요(예: South Korea 또는 KR)",
  "country.ambiguous": ({ countries }) =>
    `${write.any(countries)} 중 어느 국가인지 알 수 없으므로 국가의 정식 명칭이나 코드를 입력해 주세요`,

  "postal_code.country_required": "우편번호의 국가를 선택해 주세요",
  "postal_code.unknown_country": "우편번호에 맞는 올바른 국가를 선택해 주세요",
  "postal_code.wrong_country": ({ country }) => `${write.country(country)}의 우편번호를 입력해 주세요`,
  "postal_code.invalid_format": (params) => `우편번호를 올바른 형식으로 입력해 주세요${sample(params)}`,
  "postal_code.never_used": (params) => `우편번호에 쓰이지 않는 문자나 숫자가 없는지 확인해 주세요${sample(params)}`,
  "postal_code.leading_zeros": (params) => `앞자리의 0을 포함하여 우편번호를 입력해 주세요${sample(params)}`,
  "postal_code.invalid_character": "우편번호에는 영문자, 숫자, 공백, 하이픈만 사용해 주세요",
  "postal_code.wrong_length": ({ min, max }) =>
    `우편번호는 ${write.value(min)}자 이상 ${write.value(max)}자 이하로 입력해 주세요`,

  "address.unknown_region": ({ country }) =>
    `${write.country(country)}의 주, 도 또는 준주의 이름이나 코드를 입력해 주세요`,
  "address.wrong_country": ({ country }) => `${write.country(country)}에 있는 주소를 입력해 주세요`,

  "coordinates.invalid": "위도와 경도를 입력해 주세요(예: 48.86, 2.29)",
  "coordinates.invalid_angle": "도 단위로 입력하고(예: 48.86) 분과 초가 있으면 60 미만으로 입력해 주세요",
  "coordinates.latitude_range": "-90(남)에서 90(북) 사이의 위도를 입력해 주세요",
  "coordinates.longitude_range": "-180(서)에서 180(동) 사이의 경도를 입력해 주세요",
} satisfies Family;
