import type { Family } from "../pack-of.js";
import { digits, quoted, size, write } from "./wording.js";

const bound = ({ limit, other }: { limit: unknown; other?: string }): string =>
  other ? `el de ${quoted(other)}` : write.value(limit);
const toDay = ({ limit, other }: { limit: unknown; other?: string }): string =>
  other ? `a la de ${quoted(other)}` : `al ${write.value(limit)}`;
const toTime = ({ limit, other }: { limit: unknown; other?: string }): string =>
  other ? `a la de ${quoted(other)}` : `a ${write.value(limit)}`;
const moment = (order: string, params: { limit: unknown; other?: string; isTime?: boolean }): string =>
  params.isTime ? `una hora ${order} ${toTime(params)}` : `una fecha ${order} ${toDay(params)}`;

/** The messages of the rules. */
export const rules = {
  "number.not_integer": "Introduzca un número entero",
  "number.not_latitude": "Introduzca una latitud entre -90 y 90",
  "number.not_longitude": "Introduzca una longitud entre -180 y 180",
  "number.too_many_decimals": ({ scale }) =>
    scale === 0
      ? "Introduzca un número entero"
      : `Use como máximo ${write.counted(scale, { one: "decimal", other: "decimales" })}`,
  "number.too_many_digits": ({ max }) => `Use como máximo ${digits(max)} en la parte entera`,

  "text.mismatch": "Use el formato solicitado",
  "text.not_alpha": ({ locale }) =>
    locale
      ? `Use solo letras de este idioma: ${write.language(locale)}`
      : "Use solo letras de la A a la Z, sin tildes ni eñes",
  "text.not_alphanumeric": ({ locale }) =>
    locale
      ? `Use solo dígitos y letras de este idioma: ${write.language(locale)}`
      : "Use solo dígitos y letras de la A a la Z, sin tildes ni eñes",
  "text.not_base64": ({ urlSafe }) => `Introduzca un texto en Base64${urlSafe ? " apto para URL" : ""}`,
  "text.not_uuid": ({ version }) =>
    version
      ? `Introduzca un UUID de la versión ${write.value(version)}`
      : "Introduzca un UUID, como 123e4567-e89b-42d3-a456-426614174000",
  "text.not_mac_address": "Introduzca una dirección MAC, como 00:00:5e:00:53:01",
  "text.not_credit_card": "Revise los dígitos del número de tarjeta",

  "check.failed": "Corrija este valor",
  "presence.no_items": "Añada al menos un elemento",
  "presence.unticked": "Marque esta casilla",
  "presence.not_empty": "Deje este campo vacío",
  "length.too_short": ({ min, unit }) => `Use al menos ${size(min, unit)}`,
  "length.too_long": ({ max, unit }) => `Use como máximo ${size(max, unit)}`,
  "length.not_exact": ({ min, unit }) => `Use exactamente ${size(min, unit)}`,

  "comparison.not_equal": ({ operand, other }) => `Introduzca ${other ? "lo mismo que en " : ""}${quoted(operand)}`,
  "comparison.equal": ({ operand, other }) =>
    `Introduzca un valor distinto ${other ? "del de" : "de"} ${quoted(operand)}`,
  "comparison.too_small": (params) =>
    `Introduzca un número mayor ${params.inclusive ? "o igual " : ""}que ${bound(params)}`,
  "comparison.too_large": (params) =>
    `Introduzca un número menor ${params.inclusive ? "o igual " : ""}que ${bound(params)}`,
  "comparison.too_early": (params) =>
    `Introduzca ${moment(params.inclusive ? "igual o posterior" : "posterior", params)}`,
  "comparison.too_late": (params) => `Introduzca ${moment(params.inclusive ? "igual o anterior" : "anterior", params)}`,
  "comparison.not_date": "Introduzca una fecha con año, mes y día, como 2031-05-15",
  "comparison.not_time": "Introduzca una hora con horas y minutos, como 17:30",
  "comparison.not_past": ({ allowToday }) =>
    allowToday ? "Introduzca la fecha de hoy o una anterior" : "Introduzca una fecha anterior a hoy",
  "comparison.not_future": ({ allowToday }) =>
    allowToday ? "Introduzca la fecha de hoy o una posterior" : "Introduzca una fecha posterior a hoy",

  "list.duplicate": "Quite este elemento, ya que repite uno anterior",
} satisfies Family;
