import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about money, bank accounts, cards and VAT numbers. */
export const finance = {
  "bic.wrong_length": "BICは英数字8文字または11文字で入力してください",
  "bic.unknown_country": "BICの5文字目と6文字目にある国コードを確認してください",

  "card_expiry.invalid": "カードに記載のとおりに月と年を入力してください（例：05/31）",
  "card_expiry.invalid_month": "月は01から12の範囲で入力してください",
  "card_expiry.invalid_year": "年は西暦の下2桁または4桁で入力してください（例：31、2031）",
  "card_expiry.expired": "有効期限内のカードを使用してください",

  "card.invalid_character": "カード番号は数字のみで入力してください",
  "card.wrong_length": ({ min, max }) =>
    `カード番号は${write.number(min)}桁以上${write.number(max)}桁以内で入力してください`,
  "card.leading_zero": "0で始まるカード番号はないため、先頭の数字を確認してください",
  "card.not_stored": "カード番号は保存されないため、もう一度入力してください",

  "code.invalid_character": "半角英数字のみで入力してください",

  "iban.unknown_country": "IBANの先頭には、IBANを採用している国の2文字の国コードを入力してください（例：DE、GB）",
  "iban.wrong_length": ({ country, length }) =>
    `${write.value(country)}で始まるIBANは英数字${write.number(length)}文字で入力してください`,
  "iban.invalid_format": "IBANの英字と数字を取り違えていないか確認してください",

  "money.invalid": "金額を1つ入力してください（例：12.50、-12.50）",
  "money.currency_required": "通貨を3文字の通貨コードで指定してください（例：JPY、USD）",
  "money.currency_not_allowed": ({ allowed }) => `通貨は${write.any(allowed)}を使用してください`,
  "money.no_minor_unit": "貴金属や計算単位ではなく、価格の表示に使われる通貨を指定してください",
  "money.too_many_decimals": ({ max }) =>
    max === 0
      ? "金額は小数を含めず、整数で入力してください"
      : `小数点以下は${write.number(max)}桁以内で入力してください`,
  "money.too_large": ({ max }) => `金額の整数部分は${write.number(max)}桁以内で入力してください`,
  "money.two_amounts": "金額と補助単位での金額が一致しないため、どちらか一方を送信してください",
  "money.wrong_currency": ({ currency }) => `金額は${write.value(currency)}で入力してください`,
  "currency.unknown": "3文字の通貨コードを入力してください（例：JPY、USD）",

  "vat.country_required": "VAT番号の先頭に2文字の国コードを付けてください（例：DE、FR）",
  "vat.unsupported_country": "EU、イギリス、スイス、ノルウェーのいずれかのVAT番号を入力してください",
  "vat.wrong_country": ({ prefix }) => `${write.value(prefix)}で始まるVAT番号を入力してください`,
  "vat.invalid_format": ({ example }) => `VAT番号は${write.value(example)}の形式で入力してください`,
} satisfies Family;
