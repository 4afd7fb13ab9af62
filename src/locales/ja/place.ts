import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

const sample = ({ example, country }: { example: string; country: string }): string =>
  `（${write.country(country)}の例：${write.value(example)}）`;

/** The messages about countries and addresses. */
export const place = {
  "country.unknown": "2文字の国コードを入力してください（例：JP、US）",

  "postal_code.country_required": "郵便番号の国・地域を選択してください",
  "postal_code.unknown_country": "郵便番号の国・地域を正しく選択してください",
  "postal_code.wrong_country": ({ country }) => `${write.country(country)}の郵便番号を入力してください`,
  "postal_code.invalid_format": (params) => `郵便番号を正しい形式で入力してください${sample(params)}`,
  "postal_code.never_used": (params) =>
    `郵便番号に使われない文字や数字が含まれていないか確認してください${sample(params)}`,
  "postal_code.leading_zeros": (params) => `先頭の0を省略せずに郵便番号を入力してください${sample(params)}`,
  "postal_code.invalid_character": "郵便番号には英数字、スペース、ハイフンのみを使用してください",
  "postal_code.wrong_length": ({ min, max }) =>
    `郵便番号は${write.value(min)}文字以上${write.value(max)}文字以内で入力してください`,
} satisfies Family;
