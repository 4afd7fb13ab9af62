// The wordings of Arabic, Chinese, Hindi, Indonesian, Japanese, Korean and Turkish that change with a param.
import * as packs from "domain-primitives/locales";
import { describe, expect, test } from "vitest";
import { translate } from "./gaps.js";

/** Without the invisible isolates of Arabic, which right-to-left.test.ts checks. */
const say = (language, code, params) =>
  translate({ code, params, message: "English" }, packs[language]).replace(/[\u2068\u2069]/g, "");

describe("a noun agrees with its count", () => {
  test.each([
    ["ar", "money.too_many_decimals", { max: 0 }, "أدخل مبلغًا دون كسور عشرية"],
    ["ar", "money.too_many_decimals", { max: 2 }, "أدخل رقمين (2) على الأكثر بعد العلامة العشرية"],
    ["ar", "money.too_many_decimals", { max: 3 }, "أدخل 3 أرقام على الأكثر بعد العلامة العشرية"],
    ["ar", "money.too_large", { max: 16 }, "أدخل مبلغًا لا يتجاوز 16 رقمًا قبل العلامة العشرية"],
    ["ar", "table.too_many_columns", { max: 5 }, "استخدم 5 أعمدة على الأكثر"],
    ["ar", "table.too_many_columns", { max: 50 }, "استخدم 50 عمودًا على الأكثر"],
    ["ar", "table.too_many_columns", { max: 20000 }, "استخدم 20,000 عمود على الأكثر"],
    ["ar", "too_deep", { max: 3 }, "اجعل تداخل البيانات لا يتجاوز 3 مستويات"],
    ["ar", "too_deep", { max: 200 }, "اجعل تداخل البيانات لا يتجاوز 200 مستوى"],
    ["hi", "too_deep", { max: 1 }, "डेटा को अधिकतम 1 स्तर तक नेस्ट करें"],
    ["hi", "too_deep", { max: 200 }, "डेटा को अधिकतम 200 स्तरों तक नेस्ट करें"],
    ["hi", "table.row_too_long", { max: 5000000 }, "एक पंक्ति में अधिकतम 50,00,000 वर्ण रखें"],
    ["tr", "table.too_many_columns", { max: 20000 }, "En fazla 20.000 sütun kullanın"],
  ])("%s %s %j", (language, code, params, expected) => {
    expect(say(language, code, params)).toBe(expected);
  });
});

describe("a time of day is not called a date", () => {
  test.each([
    ["ar", "أدخل وقتًا لا يسبق 09:00", "أدخل وقتًا قبل قيمة الحقل «end»"],
    ["hi", "ऐसा समय दर्ज करें जो 09:00 से पहले न हो", "ऐसा समय दर्ज करें जो “end” के समय से पहले हो"],
    ["id", "Masukkan waktu pada atau setelah 09:00", "Masukkan waktu sebelum waktu di kolom “end”"],
    ["ja", "09:00以降の時刻を入力してください", "「end」より前の時刻を入力してください"],
    ["ko", "09:00 또는 그 이후의 시각을 입력해 주세요", "‘end’ 값보다 이른 시각을 입력해 주세요"],
    ["tr", "09:00 saatinden önce olmayan bir saat girin", "“end” alanındaki saatten önceki bir saat girin"],
    ["zh", "请输入不早于 09:00 的时间", "请输入早于“end”的时间"],
  ])("%s", (language, fromNine, beforeEnd) => {
    const sibling = { limit: "end", other: "end", inclusive: false, isTime: true };

    expect(say(language, "comparison.too_early", { limit: "09:00", inclusive: true, isTime: true })).toBe(fromNine);
    expect(say(language, "comparison.too_late", sibling)).toBe(beforeEnd);
  });
});

describe("the part of a name takes its own ending", () => {
  test.each([
    ["ko", "last", "성을 입력해 주세요"],
    ["ko", "suffix", "이름 뒤에 붙는 칭호를 입력해 주세요"],
    ["ko", "a part of a later release", "이름에서 빠진 부분을 입력해 주세요"],
    ["tr", "first", "Adı ekleyin"],
    ["tr", "last", "Soyadını ekleyin"],
  ])("%s %s", (language, part, expected) => {
    expect(say(language, "name.missing_part", { part })).toBe(expected);
  });
});

describe("a list is joined in the language", () => {
  test.each([
    ["id", ["IDR"], "Gunakan mata uang IDR"],
    ["id", ["IDR", "SGD", "USD"], "Gunakan mata uang IDR, SGD, atau USD"],
    ["ja", ["JPY", "USD"], "通貨はJPYまたはUSDを使用してください"],
    ["ko", ["KRW", "USD"], "KRW 또는 USD 통화를 사용해 주세요"],
    ["tr", ["TRY", "EUR"], "Para birimi olarak TRY veya EUR kullanın"],
  ])("%s %j", (language, allowed, expected) => {
    expect(say(language, "money.currency_not_allowed", { allowed })).toBe(expected);
  });
});

test.each(["ar", "hi", "id", "ja", "ko", "tr", "zh"])("%s names the option `locale` as it is typed", (language) => {
  expect(say(language, "table.ambiguous_date", {})).toContain("locale");
  expect(say(language, "number.ambiguous", { inTable: true })).toContain("locale");
  expect(say(language, "number.ambiguous", { inTable: false })).not.toContain("locale");
});
