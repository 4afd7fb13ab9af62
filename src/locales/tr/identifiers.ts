import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about barcodes, language tags and UUIDs. */
export const identifiers = {
  "gtin.invalid_character": "Yalnızca barkodun altındaki rakamları girin, örneğin 4006381333931",
  "gtin.wrong_length": "8, 12, 13 veya 14 rakam ya da 10 haneli bir ISBN girin",
  "gtin.leading_zeros": "Baştaki sıfırlarla birlikte 8, 12, 13 veya 14 rakamın tamamını girin",

  "language_tag.invalid": "Tek bir dilin kodunu girin, örneğin tr veya pt-BR",
  "language_tag.unknown_language": "Geçerli bir dil koduyla başlayın, örneğin tr veya en",
  "language_tag.unknown_script": "Geçerli bir yazı sistemi kodu kullanın, örneğin zh-Hant içindeki Hant",
  "language_tag.unknown_region": "Geçerli bir ülke veya bölge kodu kullanın, örneğin pt-BR içindeki BR",

  "uuid.not_standard":
    "Üçüncü veya dördüncü grubu hiçbir sürümün izin vermediği bir karakterle başladığından UUID değerini kontrol edin",
  "uuid.wrong_version": ({ version }) => `Sürümü ${write.value(version)} olan bir UUID girin`,
} satisfies Family;
