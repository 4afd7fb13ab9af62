import type { Family } from "../pack-of.js";
import { digits, quoted, size, write } from "./wording.js";

const bound = ({ limit, other }: { limit: unknown; other?: string }): string =>
  other ? `het getal bij ${quoted(other)}` : write.value(limit);
const moment = (
  order: string,
  { limit, other, isTime }: { limit: unknown; other?: string; isTime?: boolean },
): string => {
  const noun = isTime ? "tijd" : "datum";
  return `Vul een ${noun} in die ${order} ${other ? `de ${noun} bij ${quoted(other)}` : write.value(limit)} ligt`;
};

/** The messages of the rules. */
export const rules = {
  "number.not_integer": "Vul een geheel getal in",
  "number.not_latitude": "Vul een breedtegraad van -90 tot en met 90 in",
  "number.not_longitude": "Vul een lengtegraad van -180 tot en met 180 in",
  "number.too_many_decimals": ({ scale }) =>
    scale === 0 ? "Vul een geheel getal in" : `Gebruik maximaal ${digits(scale)} na het decimaalteken`,
  "number.too_many_digits": ({ max }) => `Gebruik maximaal ${digits(max)} voor het decimaalteken`,

  "text.mismatch": "Gebruik de gevraagde notatie",
  "text.not_alpha": ({ locale }) =>
    locale ? `Gebruik alleen letters uit het ${write.language(locale)}` : "Gebruik alleen de letters A tot en met Z",
  "text.not_alphanumeric": ({ locale }) =>
    locale
      ? `Gebruik alleen cijfers en letters uit het ${write.language(locale)}`
      : "Gebruik alleen cijfers en de letters A tot en met Z",
  "text.not_base64": ({ urlSafe }) => `Vul tekst in ${urlSafe ? "URL-veilige " : ""}Base64-codering in`,
  "text.not_uuid": ({ version }) =>
    version
      ? `Vul een UUID van versie ${write.value(version)} in`
      : "Vul een UUID in, bijvoorbeeld 123e4567-e89b-42d3-a456-426614174000",
  "text.not_mac_address": "Vul een MAC-adres in, bijvoorbeeld 00:00:5e:00:53:01",
  "text.not_credit_card": "Controleer de cijfers van het kaartnummer",

  "check.failed": "Corrigeer deze waarde",
  "presence.no_items": "Voeg minimaal één item toe",
  "presence.unticked": "Vink dit vakje aan",
  "presence.not_empty": "Laat dit veld leeg",
  "length.too_short": ({ min, unit }) => `Gebruik minimaal ${size(min, unit)}`,
  "length.too_long": ({ max, unit }) => `Gebruik maximaal ${size(max, unit)}`,
  "length.not_exact": ({ min, unit }) => `Gebruik precies ${size(min, unit)}`,

  "comparison.not_equal": ({ operand, other }) =>
    other ? `Vul hetzelfde in als bij ${quoted(other)}` : `Vul ${quoted(operand)} in`,
  "comparison.equal": ({ operand, other }) => `Vul iets anders in dan ${other ? "bij " : ""}${quoted(operand)}`,
  "comparison.too_small": (params) =>
    `Vul een getal in dat groter is dan ${params.inclusive ? "of gelijk is aan " : ""}${bound(params)}`,
  "comparison.too_large": (params) =>
    `Vul een getal in dat kleiner is dan ${params.inclusive ? "of gelijk is aan " : ""}${bound(params)}`,
  "comparison.too_early": (params) => moment(params.inclusive ? "op of na" : "na", params),
  "comparison.too_late": (params) => moment(params.inclusive ? "op of vóór" : "vóór", params),
  "comparison.not_date": "Vul de datum in als jaar, maand en dag, bijvoorbeeld 2031-05-15",
  "comparison.not_time": "Vul de tijd in als uren en minuten, bijvoorbeeld 17:30",
  "comparison.not_past": ({ allowToday }) =>
    allowToday ? "Vul de datum van vandaag of een eerdere datum in" : "Vul een datum vóór vandaag in",
  "comparison.not_future": ({ allowToday }) =>
    allowToday ? "Vul de datum van vandaag of een latere datum in" : "Vul een datum na vandaag in",

  "list.duplicate": "Verwijder dit item, want het staat al in de lijst",
} satisfies Family;
