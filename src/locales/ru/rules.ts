import type { Family } from "../pack-of.js";
import { ofDigits, ofSize, quoted, size, write } from "./wording.js";

const compared = (
  comparative: string,
  { limit, inclusive, other }: { limit: unknown; inclusive: boolean; other?: string },
): string =>
  `${inclusive ? "не " : ""}${comparative}${other ? `, чем в поле ${quoted(other)}` : ` ${write.value(limit)}`}`;
const moment = ({ isTime }: { isTime?: boolean }): string => (isTime ? "время" : "дату");

/** The messages of the rules. */
export const rules = {
  "number.not_integer": "Введите целое число",
  "number.not_latitude": "Введите широту от -90 до 90",
  "number.not_longitude": "Введите долготу от -180 до 180",
  "number.too_many_decimals": ({ scale }) =>
    scale === 0 ? "Введите целое число" : `Введите не более ${ofDigits(scale)} в дробной части`,
  "number.too_many_digits": ({ max }) => `Введите не более ${ofDigits(max)} в целой части`,

  "text.mismatch": "Введите значение в требуемом формате",
  "text.not_alpha": ({ locale }) =>
    locale
      ? `Используйте только буквы этого языка: ${write.language(locale)}`
      : "Используйте только латинские буквы от A до Z",
  "text.not_alphanumeric": ({ locale }) =>
    locale
      ? `Используйте только цифры и буквы этого языка: ${write.language(locale)}`
      : "Используйте только цифры и латинские буквы от A до Z",
  "text.not_base64": ({ urlSafe }) => `Введите текст в кодировке Base64${urlSafe ? " для URL" : ""}`,
  "text.not_uuid": ({ version }) =>
    version
      ? `Введите UUID версии ${write.value(version)}`
      : "Введите UUID, например 123e4567-e89b-42d3-a456-426614174000",
  "text.not_mac_address": "Введите MAC-адрес, например 00:00:5e:00:53:01",
  "text.not_credit_card": "Проверьте цифры в номере карты",

  "check.failed": "Исправьте это значение",
  "presence.no_items": "Добавьте хотя бы один элемент",
  "presence.unticked": "Установите этот флажок",
  "presence.not_empty": "Оставьте это поле пустым",
  "length.too_short": ({ min, unit }) => `Введите не менее ${ofSize(min, unit)}`,
  "length.too_long": ({ max, unit }) => `Введите не более ${ofSize(max, unit)}`,
  "length.not_exact": ({ min, unit }) => `Введите ровно ${size(min, unit)}`,

  "comparison.not_equal": ({ operand, other }) =>
    `Введите ${other ? "то же значение, что и в поле " : ""}${quoted(operand)}`,
  "comparison.equal": ({ operand, other }) =>
    `Введите значение, отличное от ${other ? "указанного в поле " : ""}${quoted(operand)}`,
  "comparison.too_small": (params) => `Введите число ${compared(params.inclusive ? "меньше" : "больше", params)}`,
  "comparison.too_large": (params) => `Введите число ${compared(params.inclusive ? "больше" : "меньше", params)}`,
  "comparison.too_early": (params) =>
    `Введите ${moment(params)} ${compared(params.inclusive ? "раньше" : "позже", params)}`,
  "comparison.too_late": (params) =>
    `Введите ${moment(params)} ${compared(params.inclusive ? "позже" : "раньше", params)}`,
  "comparison.not_date": "Введите дату в порядке год, месяц, день, например 2031-05-15",
  "comparison.not_time": "Введите время в часах и минутах, например 17:30",
  "comparison.not_past": ({ allowToday }) =>
    allowToday ? "Введите сегодняшнюю или более раннюю дату" : "Введите дату раньше сегодняшней",
  "comparison.not_future": ({ allowToday }) =>
    allowToday ? "Введите сегодняшнюю или более позднюю дату" : "Введите дату позже сегодняшней",

  "list.duplicate": "Удалите этот элемент: он уже есть в списке",
} satisfies Family;
