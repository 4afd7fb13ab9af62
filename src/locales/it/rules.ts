import type { Family } from "../pack-of.js";
import { digits, quoted, size, write } from "./wording.js";

const bound = ({ limit, other }: { limit: unknown; other?: string }): string =>
  other ? `quello del campo ${quoted(other)}` : write.value(limit);
const toDay = ({ limit, other }: { limit: unknown; other?: string }): string =>
  other ? `a quella del campo ${quoted(other)}` : `al ${write.value(limit)}`;
const toTime = ({ limit, other }: { limit: unknown; other?: string }): string =>
  other ? `a quello del campo ${quoted(other)}` : `alle ${write.value(limit)}`;

/** The messages of the rules. */
export const rules = {
  "number.not_integer": "Inserisci un numero intero",
  "number.not_latitude": "Inserisci una latitudine compresa tra -90 e 90",
  "number.not_longitude": "Inserisci una longitudine compresa tra -180 e 180",
  "number.too_many_decimals": ({ scale }) =>
    scale === 0 ? "Inserisci un numero intero" : `Usa al massimo ${digits(scale)} nella parte decimale`,
  "number.too_many_digits": ({ max }) => `Usa al massimo ${digits(max)} nella parte intera`,

  "text.mismatch": "Usa il formato richiesto",
  "text.not_alpha": ({ locale }) =>
    locale ? `Usa solo le lettere di questa lingua: ${write.language(locale)}` : "Usa solo le lettere dalla A alla Z",
  "text.not_alphanumeric": ({ locale }) =>
    locale
      ? `Usa solo cifre e lettere di questa lingua: ${write.language(locale)}`
      : "Usa solo cifre e lettere dalla A alla Z",
  "text.not_base64": ({ urlSafe }) => `Inserisci un testo in Base64${urlSafe ? " compatibile con gli URL" : ""}`,
  "text.not_uuid": ({ version }) =>
    version
      ? `Inserisci un UUID della versione ${write.value(version)}`
      : "Inserisci un UUID, ad esempio 123e4567-e89b-42d3-a456-426614174000",
  "text.not_mac_address": "Inserisci un indirizzo MAC, ad esempio 00:00:5e:00:53:01",
  "text.not_credit_card": "Controlla le cifre del numero della carta",

  "check.failed": "Correggi questo valore",
  "presence.no_items": "Aggiungi almeno un elemento",
  "presence.unticked": "Seleziona questa casella",
  "presence.not_empty": "Lascia vuoto questo campo",
  "length.too_short": ({ min, unit }) => `Inserisci almeno ${size(min, unit)}`,
  "length.too_long": ({ max, unit }) => `Inserisci al massimo ${size(max, unit)}`,
  "length.not_exact": ({ min, unit }) => `Inserisci esattamente ${size(min, unit)}`,

  "comparison.not_equal": ({ operand, other }) =>
    other ? `Inserisci lo stesso valore del campo ${quoted(other)}` : `Inserisci ${quoted(operand)}`,
  "comparison.equal": ({ operand, other }) =>
    `Inserisci un valore diverso da ${other ? "quello del campo " : ""}${quoted(operand)}`,
  "comparison.too_small": (params) =>
    `Inserisci un numero ${params.inclusive ? "maggiore o uguale a" : "maggiore di"} ${bound(params)}`,
  "comparison.too_large": (params) =>
    `Inserisci un numero ${params.inclusive ? "minore o uguale a" : "minore di"} ${bound(params)}`,
  "comparison.too_early": (params) =>
    params.isTime
      ? `Inserisci un orario ${params.inclusive ? "uguale o " : ""}successivo ${toTime(params)}`
      : `Inserisci una data ${params.inclusive ? "uguale o " : ""}successiva ${toDay(params)}`,
  "comparison.too_late": (params) =>
    params.isTime
      ? `Inserisci un orario ${params.inclusive ? "uguale o " : ""}precedente ${toTime(params)}`
      : `Inserisci una data ${params.inclusive ? "uguale o " : ""}precedente ${toDay(params)}`,
  "comparison.not_date": "Inserisci la data come anno, mese e giorno, ad esempio 2031-05-15",
  "comparison.not_time": "Inserisci l’orario come ore e minuti, ad esempio 17:30",
  "comparison.not_past": ({ allowToday }) =>
    allowToday ? "Inserisci la data di oggi o una precedente" : "Inserisci una data precedente a oggi",
  "comparison.not_future": ({ allowToday }) =>
    allowToday ? "Inserisci la data di oggi o una successiva" : "Inserisci una data successiva a oggi",

  "list.duplicate": "Rimuovi questo elemento, perché ne ripete uno precedente",
} satisfies Family;
