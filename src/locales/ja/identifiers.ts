import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about barcodes, language tags and UUIDs. */
export const identifiers = {
  "gtin.invalid_character": "バーコードの下にある数字のみを入力してください（例：4006381333931）",
  "gtin.wrong_length": "8桁、12桁、13桁、14桁の数字、または10桁のISBNを入力してください",
  "gtin.leading_zeros": "先頭の0を省略せずに、8桁、12桁、13桁、14桁のいずれかで入力してください",

  "language_tag.invalid": "言語コードを1つ入力してください（例：ja、pt-BR）",
  "language_tag.unknown_language": "先頭には有効な言語コードを入力してください（例：ja、en）",
  "language_tag.unknown_script": "有効な文字体系のコードを使用してください（例：zh-HantのHant）",
  "language_tag.unknown_region": "有効な国・地域のコードを使用してください（例：pt-BRのBR）",

  "uuid.not_standard":
    "3番目または4番目のグループがどのバージョンでも使われない文字で始まっているため、UUIDを確認してください",
  "uuid.wrong_version": ({ version }) => `バージョン${write.value(version)}のUUIDを入力してください`,
} satisfies Family;
