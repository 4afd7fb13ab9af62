import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { quoted, size, write } from "./wording.js";

const KINDS = {
  text: "metin",
  number: "sayı",
  boolean: "mantıksal değer",
  date: "tarih",
  list: "liste",
  object: "alan grubu",
  file: "dosya",
};

const kind = (name: string): string => select(KINDS, name) ?? "başka türde veri";

/** The messages that any parser can give, and those of plain fields. */
export const shared = {
  required: "Bu alanı doldurun",
  wrong_type: ({ expected, received }) => `Bu alana ${kind(received)} yerine ${kind(expected)} girin`,
  wrong_shape: "Verileri eksiksiz gönderin",
  too_long: ({ max, unit }) => `En fazla ${size(max, unit)} girin`,
  too_deep: ({ max }) => `Verileri en fazla ${write.number(max)} düzey iç içe yerleştirin`,
  too_many_issues: ({ max }) => `Diğerlerini görmek için önce bu ${write.number(max)} hatayı düzeltin`,
  depends_on_field: ({ other }) => `Önce ${quoted(other)} alanını düzeltin`,

  "boolean.invalid": "Evet veya hayır olarak yanıtlayın",
  "choice.unknown": ({ choices }) => {
    const named = write.choices(choices);
    return named ? `Şunlardan birini seçin: ${named}` : "Seçeneklerden birini seçin";
  },
  "object.unknown_key": "Beklenmeyen bu alanı kaldırın",
  "record.duplicate_key": "Önceki bir kayıtla aynı anahtara sahip olduğundan bu kaydı kaldırın",

  "number.invalid": "Bir sayı girin, örneğin 12 veya 3.5",
  "number.separator": ({ example }) =>
    example
      ? `Sayıyı ${write.value(example)} biçiminde yazın`
      : "Sayıyı virgül ve boşluk kullanmadan yazın, ondalık kısmı noktayla ayırın",
  "number.inexact": "Daha az basamaklı bir sayı girin",
  "number.ambiguous": ({ inTable }) =>
    inTable
      ? "Ayırıcı binlik veya ondalık ayırıcı olabileceğinden tablonun locale seçeneğini ayarlayın"
      : "Ayırıcı binlik veya ondalık ayırıcı olabileceğinden binlikleri ayırmadan yazın ya da daha az ondalık basamak kullanın",

  "text.invalid_character": "Metin bozuk bir karakter içerdiğinden metni yeniden yazın",

  "digits.scientific_notation": "Elektronik tablo bu numarayı üslü biçime (E+) çevirdiğinden tüm rakamları girin",
  "check_digits.mismatch": "Kontrol basamakları tutmadığından numarada yazım hatası olup olmadığına bakın",

  "hex.invalid_character": ({ example }) =>
    `Yalnızca 0-9 arası rakamları ve a-f arası harfleri kullanın, örneğin ${write.value(example)}`,
  "hex.wrong_length": ({ length, example }) =>
    `Tam olarak ${write.number(length)} rakam ve harf girin, örneğin ${write.value(example)}`,
  "hex.wrong_grouping": ({ example }) => `Karakterleri ${write.value(example)} biçiminde gruplayın`,
} satisfies Family;
