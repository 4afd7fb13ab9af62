import { perLocale } from "../../core/locale.js";
import { foldCase, readText } from "../../core/text.js";

/**
 * For each language: the words for yes, then those for no, with what its spreadsheets write for true and false. `Intl`
 * has none of these. They are model-translated.
 */
const WORDS: Readonly<Record<string, readonly [yes: string, no: string]>> = {
  ar: ["نعم صحيح صواب", "لا خطأ"],
  bg: ["да вярно", "не невярно"],
  bn: ["হ্যাঁ সত্য", "না মিথ্যা"],
  ca: ["sí s cert", "fals"],
  cs: ["ano a pravda", "ne nepravda"],
  da: ["ja j sand", "nej falsk"],
  de: ["ja j wahr", "nein falsch"],
  el: ["ναι αληθές", "όχι ψευδές"],
  es: ["sí s verdadero v", "falso"],
  et: ["jah tõene", "ei väär"],
  fa: ["بله بلی آری درست", "خیر نه نادرست"],
  fi: ["kyllä k tosi", "ei e epätosi"],
  fr: ["oui o vrai v", "non faux"],
  he: ["כן אמת", "לא שקר"],
  hi: ["हाँ हां सही", "नहीं गलत"],
  hr: ["da točno", "ne netočno"],
  hu: ["igen i igaz", "nem hamis"],
  id: ["ya benar", "tidak t salah"],
  it: ["sì s vero v", "falso"],
  ja: ["はい 真", "いいえ 偽"],
  ko: ["예 네 참", "아니요 아니오 거짓"],
  lt: ["taip tiesa", "ne netiesa"],
  lv: ["jā patiess", "nē aplams"],
  ms: ["ya benar", "tidak t palsu"],
  nb: ["ja j sann", "nei usann"],
  nl: ["ja j waar", "nee onwaar"],
  nn: ["ja j sann", "nei usann"],
  no: ["ja j sann", "nei usann"],
  pl: ["tak prawda", "nie fałsz falsz"],
  pt: ["sim s verdadeiro v", "não falso"],
  ro: ["da d adevărat", "nu fals"],
  ru: ["да д истина", "нет н ложь"],
  sk: ["áno a pravda", "nie nepravda"],
  sl: ["da", "ne"],
  sr: ["да da тачно tačno", "не ne нетачно netačno"],
  sv: ["ja j sant", "nej falskt"],
  th: ["ใช่ จริง", "ไม่ ไม่ใช่ เท็จ"],
  tr: ["evet e doğru", "hayır h yanlış"],
  uk: ["так істина", "ні хибність"],
  vi: ["có đúng", "không sai"],
  zh: ["是 是的 真", "否 不 不是 假"],
};

/** Whatever its case and accents, since capitals often go without them: `SI` is `sí`, and `HAYIR` is `hayır`. */
function keyOf(word: string): string {
  return foldCase(word.toUpperCase())
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "");
}

const answersIn = /* @__PURE__ */ perLocale((locale): ReadonlyMap<string, boolean> => {
  const words = WORDS[new Intl.Locale(locale).language] ?? [];
  return new Map(words.flatMap((list, index) => list.split(" ").map((word) => [keyOf(word), index === 0] as const)));
});

/** The boolean that a word spells in a locale's language, if it spells one. */
export function localBoolean(input: unknown, locale: string): boolean | undefined {
  const word = readText(input);
  return typeof word === "string" ? answersIn(locale).get(keyOf(word)) : undefined;
}
