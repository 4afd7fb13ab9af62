import type { Family } from "../pack-of.js";
import { digits, quoted, size, write } from "./wording.js";

const bound = ({ limit, other }: { limit: unknown; other?: string }): string =>
  other ? `celui du champ ${quoted(other)}` : write.value(limit);
const toDay = ({ limit, other }: { limit: unknown; other?: string }): string =>
  other ? `à celle du champ ${quoted(other)}` : `au ${write.value(limit)}`;
const toTime = ({ limit, other }: { limit: unknown; other?: string }): string =>
  other ? `à celle du champ ${quoted(other)}` : `à ${write.value(limit)}`;
const moment = (order: string, params: { limit: unknown; other?: string; isTime?: boolean }): string =>
  params.isTime ? `une heure ${order} ${toTime(params)}` : `une date ${order} ${toDay(params)}`;

/** The messages of the rules. */
export const rules = {
  "number.not_integer": "Saisissez un nombre entier",
  "number.not_latitude": "Saisissez une latitude comprise entre -90 et 90",
  "number.not_longitude": "Saisissez une longitude comprise entre -180 et 180",
  "number.too_many_decimals": ({ scale }) =>
    scale === 0
      ? "Saisissez un nombre entier"
      : `Saisissez au maximum ${write.counted(scale, { one: "décimale", other: "décimales" })}`,
  "number.too_many_digits": ({ max }) => `Saisissez au maximum ${digits(max)} dans la partie entière`,

  "text.mismatch": "Respectez le format demandé",
  "text.not_alpha": ({ locale }) =>
    locale
      ? `Utilisez uniquement les lettres de cette langue\u00a0: ${write.language(locale)}`
      : "Utilisez uniquement les lettres de A à Z, sans accents",
  "text.not_alphanumeric": ({ locale }) =>
    locale
      ? `Utilisez uniquement des chiffres et les lettres de cette langue\u00a0: ${write.language(locale)}`
      : "Utilisez uniquement des chiffres et les lettres de A à Z, sans accents",
  "text.not_base64": ({ urlSafe }) => `Saisissez du texte en Base64${urlSafe ? " compatible avec les URL" : ""}`,
  "text.not_uuid": ({ version }) =>
    version
      ? `Saisissez un UUID de version ${write.value(version)}`
      : "Saisissez un UUID, par exemple 123e4567-e89b-42d3-a456-426614174000",
  "text.not_mac_address": "Saisissez une adresse MAC, par exemple 00:00:5e:00:53:01",
  "text.not_credit_card": "Vérifiez les chiffres du numéro de carte",

  "check.failed": "Corrigez cette valeur",
  "presence.no_items": "Ajoutez au moins un élément",
  "presence.unticked": "Cochez cette case",
  "presence.not_empty": "Laissez ce champ vide",
  "length.too_short": ({ min, unit }) => `Saisissez au moins ${size(min, unit)}`,
  "length.too_long": ({ max, unit }) => `Saisissez au maximum ${size(max, unit)}`,
  "length.not_exact": ({ min, unit }) => `Saisissez exactement ${size(min, unit)}`,

  "comparison.not_equal": ({ operand, other }) =>
    `Saisissez ${other ? "la même valeur que dans le champ " : ""}${quoted(operand)}`,
  "comparison.equal": ({ operand, other }) =>
    `Saisissez une valeur différente de ${other ? "celle du champ " : ""}${quoted(operand)}`,
  "comparison.too_small": (params) =>
    `Saisissez un nombre supérieur ${params.inclusive ? "ou égal " : ""}à ${bound(params)}`,
  "comparison.too_large": (params) =>
    `Saisissez un nombre inférieur ${params.inclusive ? "ou égal " : ""}à ${bound(params)}`,
  "comparison.too_early": (params) =>
    `Saisissez ${moment(params.inclusive ? "postérieure ou égale" : "postérieure", params)}`,
  "comparison.too_late": (params) =>
    `Saisissez ${moment(params.inclusive ? "antérieure ou égale" : "antérieure", params)}`,
  "comparison.not_date": "Saisissez une date sous la forme année, mois, jour, par exemple 2031-05-15",
  "comparison.not_time": "Saisissez une heure en heures et minutes, par exemple 17:30",
  "comparison.not_past": ({ allowToday }) =>
    allowToday ? "Saisissez la date du jour ou une date antérieure" : "Saisissez une date antérieure à aujourd’hui",
  "comparison.not_future": ({ allowToday }) =>
    allowToday ? "Saisissez la date du jour ou une date ultérieure" : "Saisissez une date postérieure à aujourd’hui",

  "list.duplicate": "Supprimez cet élément, car il figure déjà dans la liste",
} satisfies Family;
