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
  too_many_issues: ({ max }) => `Diğerlerini görmek için önce bu ${write.number(max)} hatayı düzeltin`,
  depends_on_field: ({ other }) => `Önce ${quoted(other)} alanını düzeltin`,

  "boolean.invalid": "Evet veya hayır olarak yanıtlayın",
  "choice.unknown": ({ choices }) => {
    const named = write.choices(choices);
    return named ? `Şunlardan birini seçin: ${named}` : "Seçeneklerden birini seçin";
  },
  "object.unknown_key": "Beklenmeyen bu alanı kaldırın",

  "number.invalid": "Bir sayı girin, örneğin 12 veya 3.5",
  "number.separator": ({ example }) =>
    example
      ? `Sayıyı ${write.value(example)} biçiminde yazın`
      : "Sayıyı virgül ve boşluk kullanmadan yazın, ondalık kısmı noktayla ayırın",
  "number.inexact": "Daha az basamaklı bir sayı girin",

  "text.invalid_character": "Metin bozuk bir karakter içerdiğinden metni yeniden yazın",
} satisfies Family;
