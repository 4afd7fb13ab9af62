import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about money, bank accounts, cards and VAT numbers. */
export const finance = {
  "bic.wrong_length": "BIC는 영문자와 숫자 8자 또는 11자로 입력해 주세요",
  "bic.unknown_country": "BIC의 5번째와 6번째 문자인 국가 코드를 확인해 주세요",

  "card_expiry.invalid": "카드에 표시된 대로 월과 연도를 입력해 주세요(예: 05/31)",
  "card_expiry.invalid_month": "월은 01에서 12 사이의 숫자로 입력해 주세요",
  "card_expiry.invalid_year": "연도를 두 자리 또는 네 자리로 입력해 주세요(예: 31 또는 2031)",
  "card_expiry.expired": "유효 기간이 지나지 않은 카드를 사용해 주세요",

  "card.invalid_character": "카드 번호에는 숫자만 사용해 주세요",
  "card.wrong_length": ({ min, max }) =>
    `카드 번호는 ${write.number(min)}자리 이상 ${write.number(max)}자리 이하로 입력해 주세요`,
  "card.leading_zero": "0으로 시작하는 카드 번호는 없으므로 첫 자리를 확인해 주세요",
  "card.not_stored": "카드 번호는 저장되지 않으므로 다시 입력해 주세요",

  "code.invalid_character": "영문자(A~Z)와 숫자만 사용해 주세요",

  "iban.unknown_country": "IBAN 맨 앞에는 IBAN을 사용하는 국가의 두 글자 코드를 입력해 주세요(예: DE 또는 GB)",
  "iban.wrong_length": ({ country, length }) =>
    `국가 코드가 ${write.value(country)}인 IBAN은 영문자와 숫자 ${write.number(length)}자로 입력해 주세요`,
  "iban.invalid_format": "IBAN에서 숫자 자리에 문자를, 또는 문자 자리에 숫자를 입력하지 않았는지 확인해 주세요",

  "money.invalid": "금액을 하나만 입력해 주세요(예: 12.50 또는 -12.50)",
  "money.currency_required": "통화를 세 글자 코드로 지정해 주세요(예: KRW 또는 USD)",
  "money.currency_not_allowed": ({ allowed }) => `${write.any(allowed)} 통화를 사용해 주세요`,
  "money.no_minor_unit": "귀금속이나 계산 단위 대신 가격 표시에 쓰이는 통화를 사용해 주세요",
  "money.too_many_decimals": ({ max }) =>
    max === 0
      ? "금액을 소수점 없이 정수로 입력해 주세요"
      : `소수점 이하는 ${write.number(max)}자리까지만 입력해 주세요`,
  "money.too_large": ({ max }) => `금액의 정수 부분은 ${write.number(max)}자리까지만 입력해 주세요`,
  "money.two_amounts": "금액과 보조 단위 금액이 서로 다르므로 둘 중 하나만 보내 주세요",
  "money.wrong_currency": ({ currency }) => `금액을 ${write.value(currency)} 통화로 입력해 주세요`,
  "currency.unknown": "세 글자 통화 코드를 입력해 주세요(예: KRW 또는 USD)",

  "vat.country_required": "VAT 번호 맨 앞에 두 글자 국가 코드를 입력해 주세요(예: DE 또는 FR)",
  "vat.unsupported_country": "EU, 영국, 스위스 또는 노르웨이의 VAT 번호를 입력해 주세요",
  "vat.wrong_country": ({ prefix }) => `${write.value(prefix)} 코드로 시작하는 VAT 번호를 입력해 주세요`,
  "vat.invalid_format": ({ example }) => `VAT 번호를 ${write.value(example)} 형식으로 입력해 주세요`,
} satisfies Family;
