import type { Family } from "../pack-of.js";
import { quoted, size, write } from "./wording.js";

// A suffix depends on how its word is spoken, so it goes on a noun after the limit, never on the limit itself.
const thanNumber = ({ limit, other }: { limit: unknown; other?: string }): string =>
  other ? `${quoted(other)} alanındaki değerden` : `${write.value(limit)} değerinden`;
const thanDay = ({ limit, other }: { limit: unknown; other?: string }): string =>
  other ? `${quoted(other)} alanındaki tarihten` : `${write.value(limit)} tarihinden`;

const thanTime = ({ limit, other }: { limit: unknown; other?: string }): string =>
  other ? `${quoted(other)} alanındaki saatten` : `${write.value(limit)} saatinden`;

/** The messages of the rules. */
export const rules = {
  "number.not_integer": "Bir tam sayı girin",
  "number.not_latitude": "-90 ile 90 arasında bir enlem girin",
  "number.not_longitude": "-180 ile 180 arasında bir boylam girin",
  "number.too_many_decimals": ({ scale }) =>
    scale === 0 ? "Bir tam sayı girin" : `Ondalık kısımda en fazla ${write.number(scale)} basamak kullanın`,
  "number.too_many_digits": ({ max }) => `Tam kısımda en fazla ${write.number(max)} basamak kullanın`,

  "text.mismatch": "İstenen biçimi kullanın",
  "text.not_alpha": ({ locale }) =>
    locale
      ? `Yalnızca şu dilin harflerini kullanın: ${write.language(locale)}`
      : "Yalnızca İngiliz alfabesindeki harfleri (A-Z) kullanın",
  "text.not_alphanumeric": ({ locale }) =>
    locale
      ? `Yalnızca rakamları ve şu dilin harflerini kullanın: ${write.language(locale)}`
      : "Yalnızca rakamları ve İngiliz alfabesindeki harfleri (A-Z) kullanın",
  "text.not_base64": ({ urlSafe }) => `Metni ${urlSafe ? "URL uyumlu " : ""}Base64 biçiminde girin`,
  "text.not_uuid": ({ version }) =>
    version
      ? `Sürümü ${write.value(version)} olan bir UUID girin`
      : "Bir UUID girin, örneğin 123e4567-e89b-42d3-a456-426614174000",
  "text.not_mac_address": "Bir MAC adresi girin, örneğin 00:00:5e:00:53:01",
  "text.not_credit_card": "Kart numarasının rakamlarını kontrol edin",

  "check.failed": "Bu değeri düzeltin",
  "presence.no_items": "En az bir öğe ekleyin",
  "presence.unticked": "Bu kutuyu işaretleyin",
  "presence.not_empty": "Bu alanı boş bırakın",
  "length.too_short": ({ min, unit }) => `En az ${size(min, unit)} girin`,
  "length.too_long": ({ max, unit }) => `En fazla ${size(max, unit)} girin`,
  "length.not_exact": ({ min, unit }) => `Tam olarak ${size(min, unit)} girin`,
  "list.duplicate": "Önceki bir öğenin tekrarı olduğundan bu öğeyi kaldırın",

  "comparison.not_equal": ({ operand, other }) =>
    other ? `${quoted(other)} alanındaki değerin aynısını girin` : `${quoted(operand)} değerini girin`,
  "comparison.equal": ({ operand, other }) =>
    `${quoted(operand)} ${other ? "alanındakinden" : "değerinden"} farklı bir değer girin`,
  "comparison.too_small": (params) =>
    `${thanNumber(params)} büyük ${params.inclusive ? "veya ona eşit " : ""}bir sayı girin`,
  "comparison.too_large": (params) =>
    `${thanNumber(params)} küçük ${params.inclusive ? "veya ona eşit " : ""}bir sayı girin`,
  "comparison.too_early": (params) =>
    `${(params.isTime ? thanTime : thanDay)(params)} ${params.inclusive ? "önce olmayan" : "sonraki"} bir ${params.isTime ? "saat" : "tarih"} girin`,
  "comparison.too_late": (params) =>
    `${(params.isTime ? thanTime : thanDay)(params)} ${params.inclusive ? "sonra olmayan" : "önceki"} bir ${params.isTime ? "saat" : "tarih"} girin`,
  "comparison.not_date": "Tarihi yıl, ay ve gün olarak girin, örneğin 2031-05-15",
  "comparison.not_time": "Saati, saat ve dakika olarak girin, örneğin 17:30",
  "comparison.not_past": ({ allowToday }) =>
    allowToday ? "Bugünün tarihini veya daha önceki bir tarihi girin" : "Bugünden önceki bir tarih girin",
  "comparison.not_future": ({ allowToday }) =>
    allowToday ? "Bugünün tarihini veya daha sonraki bir tarihi girin" : "Bugünden sonraki bir tarih girin",
} satisfies Family;
