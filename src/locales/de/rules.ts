import type { Family } from "../pack-of.js";
import { digits, quoted, size, write } from "./wording.js";

const bound = ({ limit, other }: { limit: unknown; other?: string }): string =>
  other ? quoted(other) : write.value(limit);
const day = ({ limit, other }: { limit: unknown; other?: string }): string =>
  other ? `dem Datum in ${quoted(other)}` : `dem ${write.value(limit)}`;
const moment = (params: { limit: unknown; other?: string; isTime?: boolean }): string => {
  if (!params.isTime) return day(params);
  return params.other ? `der Uhrzeit in ${quoted(params.other)}` : `${write.value(params.limit)} Uhr`;
};

/** The messages of the rules. */
export const rules = {
  "number.not_integer": "Geben Sie eine ganze Zahl ein",
  "number.not_latitude": "Geben Sie einen Breitengrad von -90 bis 90 ein",
  "number.not_longitude": "Geben Sie einen Längengrad von -180 bis 180 ein",
  "number.too_many_decimals": ({ scale }) =>
    scale === 0 ? "Geben Sie eine ganze Zahl ein" : `Geben Sie höchstens ${digits(scale)} nach dem Dezimalzeichen ein`,
  "number.too_many_digits": ({ max }) => `Geben Sie höchstens ${digits(max)} vor dem Dezimalzeichen ein`,

  "text.mismatch": "Verwenden Sie das geforderte Format",
  "text.not_alpha": ({ locale }) =>
    locale
      ? `Verwenden Sie nur Buchstaben dieser Sprache: ${write.language(locale)}`
      : "Verwenden Sie nur die Buchstaben A bis Z",
  "text.not_alphanumeric": ({ locale }) =>
    locale
      ? `Verwenden Sie nur Ziffern und Buchstaben dieser Sprache: ${write.language(locale)}`
      : "Verwenden Sie nur die Buchstaben A bis Z und Ziffern",
  "text.not_base64": ({ urlSafe }) => `Geben Sie Text in ${urlSafe ? "URL-sicherem " : ""}Base64 ein`,
  "text.not_uuid": ({ version }) =>
    version
      ? `Geben Sie eine UUID der Version ${write.value(version)} ein`
      : "Geben Sie eine UUID ein, z. B. 123e4567-e89b-42d3-a456-426614174000",
  "text.not_mac_address": "Geben Sie eine MAC-Adresse ein, z. B. 00:00:5e:00:53:01",
  "text.not_credit_card": "Prüfen Sie die Ziffern der Kartennummer",

  "check.failed": "Korrigieren Sie diese Angabe",
  "presence.no_items": "Fügen Sie mindestens einen Eintrag hinzu",
  "presence.unticked": "Aktivieren Sie dieses Kontrollkästchen",
  "presence.not_empty": "Lassen Sie dieses Feld leer",
  "length.too_short": ({ min, unit }) => `Geben Sie mindestens ${size(min, unit)} ein`,
  "length.too_long": ({ max, unit }) => `Geben Sie höchstens ${size(max, unit)} ein`,
  "length.not_exact": ({ min, unit }) => `Geben Sie genau ${size(min, unit)} ein`,

  "comparison.not_equal": ({ operand, other }) =>
    other ? `Geben Sie dasselbe ein wie in ${quoted(other)}` : `Geben Sie ${quoted(operand)} ein`,
  "comparison.equal": ({ operand, other }) => `Geben Sie etwas anderes ein als ${other ? "in " : ""}${quoted(operand)}`,
  "comparison.too_small": (params) =>
    `Geben Sie eine Zahl ${params.inclusive ? "größer oder gleich" : "größer als"} ${bound(params)} ein`,
  "comparison.too_large": (params) =>
    `Geben Sie eine Zahl ${params.inclusive ? "kleiner oder gleich" : "kleiner als"} ${bound(params)} ein`,
  "comparison.too_early": (params) =>
    `Geben Sie ${params.isTime ? "eine Uhrzeit" : "ein Datum"} ${params.inclusive ? "ab" : "nach"} ${moment(params)} ein`,
  "comparison.too_late": (params) =>
    params.inclusive
      ? `Geben Sie ${params.isTime ? "eine Uhrzeit ein, die" : "ein Datum ein, das"} nicht nach ${moment(params)} liegt`
      : `Geben Sie ${params.isTime ? "eine Uhrzeit" : "ein Datum"} vor ${moment(params)} ein`,
  "comparison.not_date": "Geben Sie ein Datum als Jahr, Monat und Tag ein, z. B. 2031-05-15",
  "comparison.not_time": "Geben Sie eine Uhrzeit in Stunden und Minuten ein, z. B. 17:30",
  "comparison.not_past": ({ allowToday }) =>
    allowToday ? "Geben Sie das heutige oder ein früheres Datum ein" : "Geben Sie ein Datum vor dem heutigen Tag ein",
  "comparison.not_future": ({ allowToday }) =>
    allowToday ? "Geben Sie das heutige oder ein späteres Datum ein" : "Geben Sie ein Datum nach dem heutigen Tag ein",

  "list.duplicate": "Entfernen Sie diesen Eintrag, da er einen früheren wiederholt",
} satisfies Family;
