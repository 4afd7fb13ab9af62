import {
  array,
  DateOfBirth,
  number,
  object,
  oneOf,
  PhoneNumber,
  PostalCode,
  sibling,
  text,
  ValidationReport,
} from "domain-primitives";
import * as packs from "domain-primitives/locales";
import {
  alpha,
  greaterThan,
  greaterThanOrEqual,
  length,
  lessThan,
  lessThanOrEqual,
  minLength,
} from "domain-primitives/rules";
import { err } from "neverthrow";
import { describe, expect, test } from "vitest";

/** Without the invisible isolates of Arabic, which right-to-left.test.ts checks. */
const say = (language, result) =>
  result
    ._unsafeUnwrapErr()
    .localize(packs[language])
    .issues[0].message.replace(/[\u2068\u2069]/g, "");

describe("plurals", () => {
  test.each([
    ["de", 1, "Geben Sie höchstens 1 Eintrag ein"],
    ["de", 2, "Geben Sie höchstens 2 Einträge ein"],
    ["es", 0, "Use como máximo 0 elementos"],
    ["es", 1, "Use como máximo 1 elemento"],
    ["es", 2, "Use como máximo 2 elementos"],
    ["fr", 0, "Saisissez au maximum 0 élément"],
    ["fr", 1, "Saisissez au maximum 1 élément"],
    ["fr", 2, "Saisissez au maximum 2 éléments"],
    ["ja", 2, "2件以内で入力してください"],
    ["pt", 1, "Use no máximo 1 item"],
    ["pt", 2, "Use no máximo 2 itens"],
    ["ru", 1, "Введите не более 1 элемента"],
    ["ru", 2, "Введите не более 2 элементов"],
    ["ru", 11, "Введите не более 11 элементов"],
    ["ru", 21, "Введите не более 21 элемента"],
    ["zh", 2, "请勿超过 2 项"],
    ["it", 1, "Inserisci al massimo 1 elemento"],
    ["it", 2, "Inserisci al massimo 2 elementi"],
    ["nl", 1, "Gebruik maximaal 1 item"],
    ["nl", 2, "Gebruik maximaal 2 items"],
    ["pl", 1, "Podaj maksymalnie 1 element"],
    ["pl", 2, "Podaj maksymalnie 2 elementy"],
    ["pl", 12, "Podaj maksymalnie 12 elementów"],
    ["tr", 2, "En fazla 2 öğe girin"],
    ["ko", 2, "2개 이하로 입력해 주세요"],
    ["hi", 2, "अधिकतम 2 आइटम दर्ज करें"],
    ["id", 2, "Masukkan paling banyak 2 item"],
    ["ar", 2, "أدخل عنصرين (2) على الأكثر"],
    ["ar", 3, "أدخل 3 عناصر على الأكثر"],
  ])("%s, at most %i items", (language, max, message) => {
    expect(say(language, array(number(), { maxItems: max }).tryCreate(Array(30).fill(1)))).toBe(message);
  });

  test.each([
    [1, "1 символ"],
    [2, "2 символа"],
    [4, "4 символа"],
    [5, "5 символов"],
    [11, "11 символов"],
    [12, "12 символов"],
    [21, "21 символ"],
    [22, "22 символа"],
    [111, "111 символов"],
  ])("ru, exactly %i characters", (count, words) => {
    expect(say("ru", text(length(count, count)).tryCreate("abc"))).toBe(`Введите ровно ${words}`);
  });

  test.each([
    [1, "1 znak"],
    [2, "2 znaki"],
    [5, "5 znaków"],
    [12, "12 znaków"],
    [21, "21 znaków"],
    [22, "22 znaki"],
    [112, "112 znaków"],
  ])("pl, exactly %i characters", (count, words) => {
    expect(say("pl", text(length(count, count)).tryCreate("abc"))).toBe(`Podaj dokładnie ${words}`);
  });

  test.each([
    [1, "حرفًا واحدًا (1)"],
    [2, "حرفين (2)"],
    [4, "4 أحرف"],
    [10, "10 أحرف"],
    [11, "11 حرفًا"],
    [99, "99 حرفًا"],
    [100, "100 حرف"],
    [103, "103 أحرف"],
  ])("ar, exactly %i characters", (count, words) => {
    expect(say("ar", text(length(count, count)).tryCreate("abc"))).toBe(`أدخل ${words} بالضبط`);
  });

  test.each([
    ["de", 1, "Das Alter muss mindestens 1 Jahr betragen"],
    ["de", 18, "Das Alter muss mindestens 18 Jahre betragen"],
    ["es", 1, "La edad mínima es de 1 año"],
    ["es", 18, "La edad mínima es de 18 años"],
    ["fr", 1, "L’âge doit être d’au moins 1 an"],
    ["fr", 18, "L’âge doit être d’au moins 18 ans"],
    ["ja", 18, "18歳以上である必要があります"],
    ["pt", 1, "A idade mínima é de 1 ano"],
    ["pt", 18, "A idade mínima é de 18 anos"],
    ["ru", 3, "Возраст должен быть не менее 3 лет"],
    ["ru", 18, "Возраст должен быть не менее 18 лет"],
    ["ru", 21, "Возраст должен быть не менее 21 года"],
    ["zh", 18, "须年满 18 周岁"],
    ["it", 1, "L’età minima è di 1 anno"],
    ["it", 18, "L’età minima è di 18 anni"],
    ["nl", 18, "De leeftijd moet minimaal 18 jaar zijn"],
    ["pl", 1, "Wiek musi wynosić co najmniej 1 rok"],
    ["pl", 21, "Wiek musi wynosić co najmniej 21 lat"],
    ["pl", 24, "Wiek musi wynosić co najmniej 24 lata"],
    ["tr", 18, "Yaş en az 18 olmalıdır"],
    ["ko", 18, "만 18세 이상이어야 합니다"],
    ["hi", 18, "आयु कम से कम 18 वर्ष होनी चाहिए"],
    ["id", 18, "Usia minimal adalah 18 tahun"],
    ["ar", 2, "يجب ألا يقل العمر عن سنتين (2)"],
    ["ar", 6, "يجب ألا يقل العمر عن 6 سنوات"],
    ["ar", 18, "يجب ألا يقل العمر عن 18 سنة"],
  ])("%s, an age of %i", (language, minAge, message) => {
    expect(say(language, DateOfBirth.tryCreate("2030-01-01", { minAge, now: new Date("2030-06-15") }))).toBe(message);
  });
});

describe("numbers", () => {
  test.each([
    ["de", "Geben Sie mindestens 1.000.000 Zeichen ein"],
    ["es", "Use al menos 1.000.000 de caracteres"],
    ["fr", "Saisissez au moins 1\u202f000\u202f000 de caractères"],
    ["ja", "1,000,000文字以上で入力してください"],
    ["pt", "Use pelo menos 1.000.000 de caracteres"],
    ["ru", "Введите не менее 1\u00a0000\u00a0000 символов"],
    ["zh", "请至少输入 1,000,000 个字符"],
    ["it", "Inserisci almeno 1.000.000 di caratteri"],
    ["nl", "Gebruik minimaal 1.000.000 tekens"],
    ["pl", "Podaj co najmniej 1\u00a0000\u00a0000 znaków"],
    ["tr", "En az 1.000.000 karakter girin"],
    ["ko", "1,000,000자 이상 입력해 주세요"],
    ["hi", "कम से कम 10,00,000 वर्ण दर्ज करें"],
    ["id", "Masukkan paling sedikit 1.000.000 karakter"],
    ["ar", "أدخل 1,000,000 حرف على الأقل"],
  ])("%s groups the digits of a count", (language, message) => {
    expect(say(language, text(minLength(1_000_000)).tryCreate("a"))).toBe(message);
  });

  test.each([
    { why: "a decimal comma", limit: 2.5, written: "2,5" },
    { why: "no grouping, which would be read back as a fraction", limit: 1900, written: "1900" },
    { why: "no rounding", limit: 0.00001, written: "0,00001" },
    { why: "no binary noise", limit: 19.99, written: "19,99" },
  ])("a German limit has $why", ({ limit, written }) => {
    expect(say("de", number(greaterThan(limit)).tryCreate(0))).toBe(`Geben Sie eine Zahl größer als ${written} ein`);
  });
});

test.each(Object.keys(packs))(
  "%s shows a locale's separators, and still words an issue that names none",
  (language) => {
    const refused = (params) => err(new ValidationReport([{ code: "number.separator", message: "English", params }]));

    expect(say(language, refused({ example: "1.234.567,5" }))).toContain("1.234.567,5");
    expect(say(language, refused({}))).not.toMatch(/English|…/);
  },
);

describe("comparisons", () => {
  test.each([
    ["de", "größer als 5", "größer oder gleich 5", "kleiner als 5", "kleiner oder gleich 5"],
    ["es", "mayor que 5", "mayor o igual que 5", "menor que 5", "menor o igual que 5"],
    ["fr", "supérieur à 5", "supérieur ou égal à 5", "inférieur à 5", "inférieur ou égal à 5"],
    ["ja", "5より大きい", "5以上", "5未満", "5以下"],
    ["pt", "número superior a 5", "igual ou superior a 5", "número inferior a 5", "igual ou inferior a 5"],
    ["ru", "число больше 5", "не меньше 5", "число меньше 5", "не больше 5"],
    ["zh", "输入大于 5", "不小于 5", "输入小于 5", "不大于 5"],
    ["it", "maggiore di 5", "maggiore o uguale a 5", "minore di 5", "minore o uguale a 5"],
    [
      "nl",
      "groter is dan 5",
      "groter is dan of gelijk is aan 5",
      "kleiner is dan 5",
      "kleiner is dan of gelijk is aan 5",
    ],
    ["pl", "liczbę większą niż 5", "nie mniejszą niż 5", "liczbę mniejszą niż 5", "nie większą niż 5"],
    ["tr", "5 değerinden büyük bir", "büyük veya ona eşit", "5 değerinden küçük bir", "küçük veya ona eşit"],
    ["ko", "5보다 큰", "5 이상의", "5보다 작은", "5 이하의"],
    ["hi", "5 से बड़ी", "5 के बराबर या उससे बड़ी", "5 से छोटी", "5 के बराबर या उससे छोटी"],
    ["id", "lebih besar dari 5", "tidak kurang dari 5", "lebih kecil dari 5", "tidak lebih dari 5"],
    ["ar", "أكبر من 5", "لا يقل عن 5", "أصغر من 5", "لا يزيد على 5"],
  ])("%s names the right side of a limit", (language, above, atLeast, below, atMost) => {
    expect(say(language, number(greaterThan(5)).tryCreate(0))).toContain(above);
    expect(say(language, number(greaterThanOrEqual(5)).tryCreate(0))).toContain(atLeast);
    expect(say(language, number(lessThan(5)).tryCreate(9))).toContain(below);
    expect(say(language, number(lessThanOrEqual(5)).tryCreate(9))).toContain(atMost);
  });

  test.each([
    ["de", "Geben Sie ein Datum nach dem Datum in „start“ ein"],
    ["es", "Introduzca una fecha posterior a la de «start»"],
    ["fr", "Saisissez une date postérieure à celle du champ «\u00a0start\u00a0»"],
    ["ja", "「start」より後の日付を入力してください"],
    ["pt", "Informe uma data posterior à do campo “start”"],
    ["ru", "Введите дату позже, чем в поле «start»"],
    ["zh", "请输入晚于“start”的日期"],
    ["it", "Inserisci una data successiva a quella del campo «start»"],
    ["nl", "Vul een datum in die na de datum bij ‘start’ ligt"],
    ["pl", "Wpisz datę późniejszą niż w polu „start”"],
    ["tr", "“start” alanındaki tarihten sonraki bir tarih girin"],
    ["ko", "‘start’ 값보다 늦은 날짜를 입력해 주세요"],
    ["hi", "“start” की तारीख के बाद की तारीख दर्ज करें"],
    ["id", "Masukkan tanggal setelah tanggal di kolom “start”"],
    ["ar", "أدخل تاريخًا بعد قيمة الحقل «start»"],
  ])("%s names the field compared with", (language, message) => {
    const Stay = object({ start: text(), end: text(greaterThan(sibling("start"))) });

    expect(say(language, Stay.tryCreate({ start: "2031-05-15", end: "2031-05-01" }))).toBe(message);
  });
});

describe("names and lists", () => {
  test.each([
    ["de", "(Land: Schweiz)", "(Deutschland oder Japan)"],
    ["es", "(país: Suiza)", "(Alemania o Japón)"],
    ["fr", "(pays\u00a0: Suisse)", "(Allemagne ou Japon)"],
    ["ja", "スイスの例", "（ドイツまたは日本）"],
    ["pt", "(país: Suíça)", "(Alemanha ou Japão)"],
    ["ru", "(страна: Швейцария)", "(Германия или Япония)"],
    ["zh", "（国家/地区：瑞士）", "（德国或日本）"],
    ["it", "(paese: Svizzera)", "(Germania o Giappone)"],
    ["nl", "(land: Zwitserland)", "(Duitsland of Japan)"],
    ["pl", "(kraj: Szwajcaria)", "(Niemcy lub Japonia)"],
    ["tr", "(ülke: İsviçre)", "(Almanya veya Japonya)"],
    ["ko", "스위스의 예", "(독일 또는 일본)"],
    ["hi", "(देश: स्विट्ज़रलैंड)", "(जर्मनी या जापान)"],
    ["id", "(negara: Swiss)", "(Jerman atau Jepang)"],
    ["ar", "(البلد: سويسرا)", "(ألمانيا أو اليابان)"],
  ])("%s names countries", (language, one, several) => {
    expect(say(language, PostalCode.tryCreate("1", { country: "CH" }))).toContain(one);
    expect(say(language, PhoneNumber.tryCreate("+44 20 7946 0123", { allowedCountries: ["DE", "JP"] }))).toContain(
      several,
    );
  });

  test.each([
    { why: "no country is left out", country: null, ending: "zu kurz ist" },
    { why: "an unknown region keeps its code", country: "QQ", ending: "(Land: QQ)" },
    { why: "a malformed region keeps its code", country: "Q", ending: "(Land: Q)" },
  ])("$why", ({ country, ending }) => {
    const report = new ValidationReport([{ code: "phone.too_short", message: "Too short", params: { country } }]);

    expect(report.localize(packs.de).issues[0].message.slice(-ending.length)).toBe(ending);
  });

  test("up to five countries are named", () => {
    const refuse = (allowedCountries) => say("de", PhoneNumber.tryCreate("+44 20 7946 0123", { allowedCountries }));

    expect(refuse(["AT", "BE", "CH", "DE", "ES"])).toContain(
      "(Österreich, Belgien, Schweiz, Deutschland oder Spanien)",
    );
    expect(refuse(["AT", "BE", "CH", "DE", "ES", "FR"])).toBe(
      "Geben Sie eine Nummer aus einem zulässigen Land ein, da diese zu einem anderen gehört (Vereinigtes Königreich)",
    );
  });

  test("up to ten choices are named", () => {
    expect(say("de", oneOf([..."abcdefghij"]).tryCreate("z"))).toBe("Wählen Sie a, b, c, d, e, f, g, h, i oder j");
    expect(say("de", oneOf([..."abcdefghijk"]).tryCreate("z"))).toBe("Wählen Sie eine der Optionen");
  });

  test.each([
    ["ru-RU", "Russisch"],
    ["sr-RS@latin", "Serbisch (Lateinisch)"],
  ])("the alphabet %s is named by its language", (locale, name) => {
    expect(say("de", text(alpha({ locale })).tryCreate("?"))).toBe(
      `Verwenden Sie nur Buchstaben dieser Sprache: ${name}`,
    );
  });
});
