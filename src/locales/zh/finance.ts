import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about money, bank accounts, cards and VAT numbers. */
export const finance = {
  "bic.wrong_length": "请输入由 8 位或 11 位字母和数字组成的 BIC",
  "bic.unknown_country": "请检查 BIC 的第 5 位和第 6 位，这两位应为国家/地区代码",

  "card_expiry.invalid": "请按卡面所示输入月份和年份，例如 05/31",
  "card_expiry.invalid_month": "请输入 01 到 12 之间的月份",
  "card_expiry.invalid_year": "请输入两位或四位数的年份，例如 31 或 2031",
  "card_expiry.expired": "请使用未过期的卡",

  "card.invalid_character": "卡号中请只使用数字",
  "card.wrong_length": ({ min, max }) => `请输入 ${write.number(min)} 到 ${write.number(max)} 位的卡号`,
  "card.leading_zero": "卡号不能以 0 开头，请检查第一位",
  "card.not_stored": "卡号不会被保存，请重新输入",

  "code.invalid_character": "请只使用英文字母和数字",

  "iban.unknown_country": "请在 IBAN 开头输入采用 IBAN 的国家/地区的两位字母代码，例如 DE 或 GB",
  "iban.wrong_length": ({ country, length }) =>
    `以 ${write.value(country)} 开头的 IBAN 应由 ${write.number(length)} 位字母和数字组成`,
  "iban.invalid_format": "请检查 IBAN 中是否将数字误输为字母，或将字母误输为数字",

  "money.invalid": "请输入一个金额，例如 12.50 或 -12.50",
  "money.currency_required": "请用三位字母代码注明货币，例如 CNY 或 USD",
  "money.currency_not_allowed": ({ allowed }) => `请使用以下货币：${write.any(allowed)}`,
  "money.no_minor_unit": "请使用可用于标价的货币，而不是贵金属或记账单位",
  "money.too_many_decimals": ({ max }) =>
    max === 0 ? "请输入不带小数的整数金额" : `小数部分请勿超过 ${write.number(max)} 位`,
  "money.too_large": ({ max }) => `金额的整数部分请勿超过 ${write.number(max)} 位`,
  "money.two_amounts": "金额与以最小货币单位表示的数额不一致，请只提交其中一个",
  "money.wrong_currency": ({ currency }) => `请输入以 ${write.value(currency)} 计价的金额`,
  "currency.unknown": "请输入三位字母的货币代码，例如 CNY 或 USD",

  "vat.country_required": "请在增值税号开头加上两位字母的国家/地区代码，例如 DE 或 FR",
  "vat.unsupported_country": "请输入欧盟、英国、瑞士或挪威的增值税号",
  "vat.wrong_country": ({ prefix }) => `请输入以 ${write.value(prefix)} 开头的增值税号`,
  "vat.invalid_format": ({ example }) => `请按 ${write.value(example)} 的格式输入增值税号`,
} satisfies Family;
