import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { inCountry, write } from "./wording.js";

// In the accusative.
const PARTS = {
  title: "Unvanı",
  first: "Adı",
  middle: "İkinci adı",
  last: "Soyadını",
  suffix: "Adın son ekini",
};

/** The messages about email addresses, phone numbers and names. */
export const contact = {
  "email.missing_at": "Adrese @ işaretini ekleyin, örneğin ad@example.com",
  "email.multiple_at": "Yalnızca bir @ işareti içeren tek bir adres girin",
  "email.display_name": "Ad ve açılı ayraç olmadan yalnızca adresi girin",
  "email.space": "Adresteki boşlukları kaldırın",
  "email.invisible_character": "Görünmeyen bir karakter içerdiğinden adresi yeniden yazın",
  "email.non_ascii": "Adreste yalnızca İngiliz alfabesindeki harfleri kullanın",
  "email.too_long":
    "En fazla 254 karakterlik bir adres kullanın; İngiliz alfabesinde olmayan harfler varsa daha kısa olmalıdır",
  "email.missing_local_part": "Adresin @ işaretinden önceki kısmını ekleyin",
  "email.local_part_character":
    "Adreste @ işaretinden önceki virgül, tırnak ve parantez gibi geçersiz karakterleri kaldırın",
  "email.local_part_too_long":
    "Adreste @ işaretinden önce en fazla 64 karakter, İngiliz alfabesinde olmayan harfler varsa daha az kullanın",
  "email.quoted_local_part": "Adresteki tırnak işaretlerini kaldırın",
  "email.consecutive_dots": "Art arda gelen iki noktadan birini kaldırın",
  "email.misplaced_dot": "Baştaki, sondaki veya @ işaretinin yanındaki noktayı kaldırın",
  "email.missing_domain": "Alan adını ekleyin, örneğin ad@example.com",
  "email.domain_character": "Alan adında yalnızca harf, rakam, kısa çizgi ve nokta kullanın",
  "email.domain_hyphen": "Alan adındaki bir bölümün başında veya sonunda bulunan kısa çizgiyi kaldırın",
  "email.domain_too_long":
    "Alan adını en fazla 253 karakter, noktalar arasındaki her bölümü en fazla 63 karakter olacak şekilde kısaltın",
  "email.domain_idn": "Adreste @ işaretinden sonraki uluslararası alan adının yazımını kontrol edin",
  "email.domain_dotless": "Alan adının uzantısını ekleyin, örneğin .com",
  "email.domain_ending": "En az iki harften oluşan bir alan adı uzantısı kullanın, örneğin .com",
  "email.ip_domain": "IP adresi yerine bir alan adı kullanın",
  "email.invalid_ip_domain": "IP adresini [192.0.2.1] veya [IPv6:2001:db8::1] biçiminde yazın",
  "email.mailto": "Adresin başındaki mailto: ifadesini kaldırın",
  "email.pasted_punctuation":
    "Adreste @ işaretinden önceki kıvrık tırnakları, uzun çizgileri, madde imlerini ve tam genişlikli işaretleri kaldırın veya yeniden yazın",

  "phone.letters": "Harf veya sözcük olmadan yalnızca numarayı girin",
  "phone.invalid_character": "Yalnızca 0-9 arası rakam, boşluk, kısa çizgi, nokta, eğik çizgi ve parantez kullanın",
  "phone.misplaced_plus": "Yalnızca numaranın başında ve bir kez + işareti kullanın",
  "phone.invalid_extension": "Dahili numarayı numaradan sonra yazın, örneğin ext. 12",
  "phone.country_required": "Numaraya + işareti ve ülke koduyla başlayın",
  "phone.unknown_country": "Bu numara için geçerli bir ülke seçin",
  "phone.unknown_calling_code": "Numaranın başındaki ülke kodunu kontrol edin",
  "phone.too_short": ({ country }) => `Numara çok kısa olduğundan eksik rakamları ekleyin${inCountry(country)}`,
  "phone.too_long": ({ country }) => `Numara çok uzun olduğundan fazla rakamları silin${inCountry(country)}`,
  "phone.wrong_length": ({ country }) =>
    `Numarada eksik veya fazla rakam olup olmadığını kontrol edin${inCountry(country)}`,
  "phone.invalid_start": ({ country }) =>
    `Hiçbir numara böyle başlamadığından ilk rakamları kontrol edin${inCountry(country)}`,
  "phone.unassigned": ({ country }) =>
    `Böyle bir numara tahsis edilmediğinden rakamları kontrol edin${inCountry(country)}`,
  "phone.country_not_allowed": ({ allowedCountries, country }) => {
    const countries = write.countries(allowedCountries);
    const actual = country ? `; bu numara başka bir ülkeye ait (${write.country(country)})` : "";
    return `Kabul edilen bir ülkeye ait numara girin${countries ? ` (${countries})` : ""}${actual}`;
  },
  "phone.not_e164": "Numarayı + ve rakamlar olarak, varsa dahili numarayı ;ext= ifadesinden sonra kaydedin",
  "phone.multiple": "İkinci bir numara veya farklı son rakamlar eklemeden tek bir numara girin",
  "phone.ambiguous":
    "İlk rakamlar ülke koduysa numaranın başına + işaretini, değilse + işaretini ve ülke kodunu ekleyin",
  "phone.trunk_prefix_required": ({ prefix }) =>
    `Numaranın tamamını, ${write.value(prefix)} ve varsa alan koduyla başlayarak girin`,
  "phone.scientific_notation": "Elektronik tablo bu numarayı üslü biçime (E+) çevirdiğinden tüm rakamları girin",

  "name.missing_name": "Bir ad veya soyadı girin",
  "name.no_letter": "En az bir harf kullanın",
  "name.angle_bracket": "Metindeki < ve > işaretlerini kaldırın",
  "name.invisible_character": "Görünmeyen bir karakter içerdiğinden metni yeniden yazın",
  "name.missing_part": ({ part }) => `${select(PARTS, part) ?? "Adın eksik kısmını"} ekleyin`,
  "name.multiple": "Yalnızca bir kişinin adını girin",
  "name.comma_required": "Önce soyadını, ardından bir virgül koyup adı yazın, örneğin Yılmaz, Ayşe",
  "name.unexpected_comma": "Önce adı, sonra soyadını yazın ve virgül kullanmayın",
} satisfies Family;
