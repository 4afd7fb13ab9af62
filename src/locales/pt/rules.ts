import type { Family } from "../pack-of.js";
import { digits, quoted, size, write } from "./wording.js";

const toMasculine = ({ limit, other }: { limit: unknown; other?: string }): string =>
  other ? `ao do campo ${quoted(other)}` : `a ${write.value(limit)}`;
const toFeminine = ({ limit, other }: { limit: unknown; other?: string }): string =>
  other ? `à do campo ${quoted(other)}` : `a ${write.value(limit)}`;
const moment = (order: string, params: { limit: unknown; other?: string; isTime?: boolean }): string =>
  params.isTime ? `um horário ${order} ${toMasculine(params)}` : `uma data ${order} ${toFeminine(params)}`;

/** The messages of the rules. */
export const rules = {
  "number.not_integer": "Informe um número inteiro",
  "number.not_latitude": "Informe uma latitude entre -90 e 90",
  "number.not_longitude": "Informe uma longitude entre -180 e 180",
  "number.too_many_decimals": ({ scale }) =>
    scale === 0
      ? "Informe um número inteiro"
      : `Use no máximo ${write.counted(scale, { one: "casa decimal", other: "casas decimais" })}`,
  "number.too_many_digits": ({ max }) => `Use no máximo ${digits(max)} na parte inteira`,

  "text.mismatch": "Use o formato solicitado",
  "text.not_alpha": ({ locale }) =>
    locale ? `Use apenas letras deste idioma: ${write.language(locale)}` : "Use apenas letras de A a Z, sem acentos",
  "text.not_alphanumeric": ({ locale }) =>
    locale
      ? `Use apenas dígitos e letras deste idioma: ${write.language(locale)}`
      : "Use apenas dígitos e letras de A a Z, sem acentos",
  "text.not_base64": ({ urlSafe }) => `Informe um texto em Base64${urlSafe ? " seguro para URLs" : ""}`,
  "text.not_uuid": ({ version }) =>
    version
      ? `Informe um UUID da versão ${write.value(version)}`
      : "Informe um UUID, como 123e4567-e89b-42d3-a456-426614174000",
  "text.not_mac_address": "Informe um endereço MAC, como 00:00:5e:00:53:01",
  "text.not_credit_card": "Confira os dígitos do número do cartão",

  "check.failed": "Corrija este valor",
  "presence.no_items": "Adicione pelo menos um item",
  "presence.unticked": "Marque esta caixa",
  "presence.not_empty": "Deixe este campo em branco",
  "length.too_short": ({ min, unit }) => `Use pelo menos ${size(min, unit)}`,
  "length.too_long": ({ max, unit }) => `Use no máximo ${size(max, unit)}`,
  "length.not_exact": ({ min, unit }) => `Use exatamente ${size(min, unit)}`,

  "comparison.not_equal": ({ operand, other }) => `Informe ${other ? "o mesmo valor do campo " : ""}${quoted(operand)}`,
  "comparison.equal": ({ operand, other }) =>
    `Informe um valor diferente ${other ? "do que está no campo" : "de"} ${quoted(operand)}`,
  "comparison.too_small": (params) =>
    `Informe um número ${params.inclusive ? "igual ou " : ""}superior ${toMasculine(params)}`,
  "comparison.too_large": (params) =>
    `Informe um número ${params.inclusive ? "igual ou " : ""}inferior ${toMasculine(params)}`,
  "comparison.too_early": (params) =>
    `Informe ${moment(params.inclusive ? "igual ou posterior" : "posterior", params)}`,
  "comparison.too_late": (params) => `Informe ${moment(params.inclusive ? "igual ou anterior" : "anterior", params)}`,
  "comparison.not_date": "Informe uma data com ano, mês e dia, como 2031-05-15",
  "comparison.not_time": "Informe um horário com horas e minutos, como 17:30",
  "comparison.not_past": ({ allowToday }) =>
    allowToday ? "Informe a data de hoje ou uma data anterior" : "Informe uma data anterior a hoje",
  "comparison.not_future": ({ allowToday }) =>
    allowToday ? "Informe a data de hoje ou uma data posterior" : "Informe uma data posterior a hoje",

  "list.duplicate": "Remova este item, pois ele repete um anterior",
} satisfies Family;
