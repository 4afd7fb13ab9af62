import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { ofSize, quoted, size, write } from "./wording.js";

// In the accusative.
const KINDS = {
  text: "текст",
  number: "число",
  boolean: "логическое значение",
  date: "дату",
  list: "список",
  object: "группу полей",
  file: "файл",
};

const kind = (name: string): string => select(KINDS, name) ?? "данные другого типа";
const errors = (count: number): string => write.counted(count, { one: "ошибку", few: "ошибки", other: "ошибок" });

/** The messages that any parser can give, and those of plain fields. */
export const shared = {
  required: "Заполните это поле",
  wrong_type: ({ expected, received }) => `Введите ${kind(expected)}, а не ${kind(received)}`,
  wrong_shape: "Отправьте данные полностью",
  too_long: ({ max, unit }) => `Введите не более ${ofSize(max, unit)}`,
  too_many_issues: ({ max }) => `Исправьте ${errors(max)}, чтобы увидеть остальные`,
  depends_on_field: ({ other }) => `Сначала исправьте ${quoted(other)}`,
  too_deep: ({ max }) => `Сократите вложенность данных до ${write.counted(max, { one: "уровня", other: "уровней" })}`,

  "boolean.invalid": "Выберите «да» или «нет»",
  "choice.unknown": ({ choices }) => `Выберите ${write.choices(choices) ?? "один из вариантов"}`,
  "object.unknown_key": "Удалите это поле: оно не предусмотрено",

  "number.invalid": "Введите число, например 12 или 3.5",
  "number.separator": ({ example }) =>
    example
      ? `Введите число в формате ${write.value(example)}`
      : "Введите число без запятых и пробелов, отделив дробную часть точкой",
  "number.inexact": "Введите число с меньшим количеством цифр",
  "number.ambiguous": ({ inTable }) =>
    inTable
      ? "Разделитель может отделять тысячи или дробную часть: задайте для таблицы параметр locale"
      : "Разделитель может отделять тысячи или дробную часть: запишите тысячи без него или сократите дробную часть",

  "text.invalid_character": "Наберите текст заново: в нём есть повреждённый символ",

  "record.duplicate_key": "Удалите эту запись: такой ключ уже есть в одной из предыдущих",

  "digits.scientific_notation":
    "Введите все цифры: электронная таблица сократила этот номер до экспоненциальной записи (E+)",

  "check_digits.mismatch": "Проверьте, нет ли в номере опечатки: контрольные цифры не совпадают",

  "hex.invalid_character": ({ example }) =>
    `Используйте только цифры от 0 до 9 и латинские буквы от a до f, например ${write.value(example)}`,
  "hex.wrong_length": ({ length, example }) =>
    `Введите ровно ${size(length, "characters")}, не считая разделителей, например ${write.value(example)}`,
  "hex.wrong_grouping": ({ example }) => `Сгруппируйте символы по образцу ${write.value(example)}`,
} satisfies Family;
