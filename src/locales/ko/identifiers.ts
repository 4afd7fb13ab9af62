import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about barcodes, language tags and UUIDs. */
export const identifiers = {
  "gtin.invalid_character": "바코드 아래의 숫자만 입력해 주세요(예: 4006381333931)",
  "gtin.wrong_length": "8, 12, 13, 14자리 숫자 또는 10자리 ISBN을 입력해 주세요",
  "gtin.leading_zeros": "앞자리의 0을 포함하여 8, 12, 13 또는 14자리를 모두 입력해 주세요",

  "language_tag.invalid": "언어 코드를 하나만 입력해 주세요(예: ko 또는 pt-BR)",
  "language_tag.unknown_language": "맨 앞에 올바른 언어 코드를 입력해 주세요(예: ko 또는 en)",
  "language_tag.unknown_script": "올바른 문자 체계 코드를 사용해 주세요(예: zh-Hant의 Hant)",
  "language_tag.unknown_region": "올바른 국가 또는 지역 코드를 사용해 주세요(예: pt-BR의 BR)",

  "uuid.not_standard":
    "세 번째 또는 네 번째 그룹이 어느 버전에서도 허용되지 않는 문자로 시작하므로 UUID를 확인해 주세요",
  "uuid.wrong_version": ({ version }) => `버전 ${write.value(version)}의 UUID를 입력해 주세요`,
} satisfies Family;
