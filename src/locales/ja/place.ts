import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

const sample = ({ example, country }: { example: string; country: string }): string =>
  `（${write.country(country)}の例：${write.value(example)}）`;

/** The messages about countries and addresses. */
export const place = {
  "country.unknown": "英語の国名または国コードを入力してください（例：Japan、JP）",
  "country.ambiguous": ({ countries }) =>
    `${write.any(countries)}のどの国・地域か特定できないため、正式な国名または国コードを入力してください`,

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

  "address.unknown_region": ({ country }) =>
    `${write.country(country)}の州・都道府県などの名前またはコードを入力してください`,
  "address.wrong_country": ({ country }) => `${write.country(country)}の住所を入力してください`,

  "coordinates.invalid": "緯度と経度を入力してください（例：48.86, 2.29）",
  "coordinates.invalid_angle": "度数を入力し（例：48.86）、分と秒を付ける場合は60未満にしてください",
  "coordinates.latitude_range": "緯度は-90（南）から90（北）の範囲で入力してください",
  "coordinates.longitude_range": "経度は-180（西）から180（東）の範囲で入力してください",
} satisfies Family;
