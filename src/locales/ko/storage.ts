import type { Family } from "../pack-of.js";

/** The messages about stored rows. */
export const storage = {
  "storage.missing_column": "이 열도 함께 조회해 주세요",
  "storage.invalid_json": "이 열에는 올바른 JSON을 저장해 주세요",
  "storage.ambiguous_date":
    "Date 객체의 값이 모호하므로 데이터베이스 드라이버가 이 열을 텍스트로 반환하도록 설정해 주세요",
} satisfies Family;
