import type { Family } from "../pack-of.js";
import { digits, quoted, size, write } from "./wording.js";

const compared = (
  comparative: string,
  { limit, inclusive, other }: { limit: unknown; inclusive: boolean; other?: string },
): string => `${inclusive ? "nie " : ""}${comparative} niż ${other ? `w polu ${quoted(other)}` : write.value(limit)}`;
const moment = ({ isTime }: { isTime?: boolean }): string => (isTime ? "godzinę" : "datę");

/** The messages of the rules. */
export const rules = {
  "number.not_integer": "Wpisz liczbę całkowitą",
  "number.not_latitude": "Wpisz szerokość geograficzną od -90 do 90",
  "number.not_longitude": "Wpisz długość geograficzną od -180 do 180",
  "number.too_many_decimals": ({ scale }) =>
    scale === 0 ? "Wpisz liczbę całkowitą" : `Wpisz maksymalnie ${digits(scale)} w części dziesiętnej`,
  "number.too_many_digits": ({ max }) => `Wpisz maksymalnie ${digits(max)} w części całkowitej`,

  "text.mismatch": "Użyj wymaganego formatu",
  "text.not_alpha": ({ locale }) =>
    locale
      ? `Użyj tylko liter tego języka: ${write.language(locale)}`
      : "Użyj tylko liter od A do Z, bez polskich znaków",
  "text.not_alphanumeric": ({ locale }) =>
    locale
      ? `Użyj tylko cyfr i liter tego języka: ${write.language(locale)}`
      : "Użyj tylko cyfr i liter od A do Z, bez polskich znaków",
  "text.not_base64": ({ urlSafe }) => `Wpisz tekst w kodowaniu Base64${urlSafe ? " bezpiecznym dla adresów URL" : ""}`,
  "text.not_uuid": ({ version }) =>
    version
      ? `Wpisz identyfikator UUID w wersji ${write.value(version)}`
      : "Wpisz identyfikator UUID, np. 123e4567-e89b-42d3-a456-426614174000",
  "text.not_mac_address": "Wpisz adres MAC, np. 00:00:5e:00:53:01",
  "text.not_credit_card": "Sprawdź cyfry numeru karty",

  "check.failed": "Popraw tę wartość",
  "presence.no_items": "Dodaj co najmniej jeden element",
  "presence.unticked": "Zaznacz to pole wyboru",
  "presence.not_empty": "Pozostaw to pole puste",
  "length.too_short": ({ min, unit }) => `Podaj co najmniej ${size(min, unit)}`,
  "length.too_long": ({ max, unit }) => `Podaj maksymalnie ${size(max, unit)}`,
  "length.not_exact": ({ min, unit }) => `Podaj dokładnie ${size(min, unit)}`,

  "comparison.not_equal": ({ operand, other }) =>
    other ? `Wpisz to samo co w polu ${quoted(other)}` : `Wpisz ${quoted(operand)}`,
  "comparison.equal": ({ operand, other }) => `Wpisz wartość inną niż ${other ? "w polu " : ""}${quoted(operand)}`,
  "comparison.too_small": (params) => `Wpisz liczbę ${compared(params.inclusive ? "mniejszą" : "większą", params)}`,
  "comparison.too_large": (params) => `Wpisz liczbę ${compared(params.inclusive ? "większą" : "mniejszą", params)}`,
  "comparison.too_early": (params) =>
    `Wpisz ${moment(params)} ${compared(params.inclusive ? "wcześniejszą" : "późniejszą", params)}`,
  "comparison.too_late": (params) =>
    `Wpisz ${moment(params)} ${compared(params.inclusive ? "późniejszą" : "wcześniejszą", params)}`,
  "comparison.not_date": "Wpisz datę jako rok, miesiąc i dzień, np. 2031-05-15",
  "comparison.not_time": "Wpisz czas jako godzinę i minuty, np. 17:30",
  "comparison.not_past": ({ allowToday }) =>
    allowToday ? "Wpisz datę dzisiejszą lub wcześniejszą" : "Wpisz datę wcześniejszą niż dzisiejsza",
  "comparison.not_future": ({ allowToday }) =>
    allowToday ? "Wpisz datę dzisiejszą lub późniejszą" : "Wpisz datę późniejszą niż dzisiejsza",

  "list.duplicate": "Usuń ten element, ponieważ jest już na liście",
} satisfies Family;
