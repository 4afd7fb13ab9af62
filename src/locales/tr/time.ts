import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { write } from "./wording.js";

const AMBIGUITIES = {
  order: "Önce yılı yazın, örneğin 2000-12-31",
  day: "Saat olmadan yalnızca tarihi girin",
  zone: "UTC farkını ekleyin, örneğin 17:30+03:00",
  repeated: "Saat değişikliği nedeniyle bu saat iki kez yaşandığından UTC farkını ekleyin",
};

/** The messages about dates, times and ranges. */
export const time = {
  "date.invalid_format": ({ example }) => `Tarihi ${write.value(example)} biçiminde yazın`,
  "date.incomplete": "Günü, ayı ve yılı girin",
  "date.short_year": "Yılı dört basamaklı yazın",
  "date.invalid_year": "1 ile 9999 arasında bir yıl girin",
  "date.invalid_month": "Ayı 1 ile 12 arasında bir sayı olarak veya İngilizce adıyla girin",
  "date.invalid_day": ({ max }) => `1 ile ${write.value(max)} arasında bir gün girin`,
  "date.wrong_weekday": "Tarihi veya haftanın gününü düzeltin",
  "date.invalid_time": "00:00 ile 23:59 arasında bir saat girin, varsa UTC farkını +02:00 biçiminde yazın",
  "date.invalid": "Geçerli bir tarih girin",
  "date.ambiguous": ({ reason }) => select(AMBIGUITIES, reason) ?? "Tek bir anlama gelen bir tarih girin",
  "date.skipped_time": "Saat değişikliği nedeniyle bu saat atlandığından başka bir saat seçin",
  "date.too_early": ({ min }) => `${write.value(min)} tarihini veya daha sonraki bir tarihi seçin`,
  "date.too_late": ({ max }) => `${write.value(max)} tarihini veya daha önceki bir tarihi seçin`,
  "date.wrong_offset": "Birbiriyle uyuşmadıklarından UTC farkını veya saat dilimini düzeltin",
  "date.serial_number": "Elektronik tablonun gün sayısı yerine bir tarih girin, örneğin 2000-12-31",
  "date.other_calendar": "Yılı miladi takvime göre yazın, örneğin 2000",

  "date_of_birth.in_future": "Geçmişte kalan bir doğum tarihi girin",
  "date_of_birth.today": "Bugünden önceki bir doğum tarihi girin",
  "date_of_birth.too_young": ({ minAge }) => `Yaş en az ${write.number(minAge)} olmalıdır`,
  "date_of_birth.too_old": ({ maxAge }) => `Yaş en fazla ${write.number(maxAge)} olmalıdır`,
  "future_date.in_past": "İleri bir tarih girin",
  "future_date.today": "Bugünden sonraki bir tarih girin",

  "time.invalid_format": ({ example }) => `Saati ${write.value(example)} biçiminde yazın`,
  "time.out_of_range":
    "00:00 ile 24:00 arasında bir saat ya da AM veya PM ile birlikte 1 ile 12 arasında bir saat girin",
  "time.fraction": "Saniyenin kesirli kısmını yazmayın",
  "time.starts_at_24": "Gece yarısında başlamak için 00:00 yazın",
  "time.ambiguous": "Her iki saate de AM veya PM ekleyin",

  "range.reversed": "Bitiş, başlangıçtan önce olmamalıdır",
  "range.empty": "Aralık boş olduğundan daha geç bir bitiş seçin",
  "range.invalid_format": ({ example }) => `Başlangıcı ve bitişi ${write.value(example)} biçiminde yazın`,

  "time_zone.unknown": "Geçerli bir saat dilimi girin, örneğin Europe/Istanbul",
  "time_zone.not_a_place": "UTC farkı veya kısaltma yerine bir yer adı girin, örneğin Europe/Istanbul",
} satisfies Family;
