import type { Family } from "../pack-of.js";
import { ofSize, write } from "./wording.js";

/** The messages about CSV files and spreadsheets. */
export const table = {
  "table.empty": "Выберите файл с заголовком и строками данных",
  "table.workbook": "Это книга (.xlsx, .xls или .ods) или ZIP-архив: сохраните лист в формате CSV",
  "table.not_text": "Выберите файл CSV: этот файл не текстовый",
  "table.unreadable": ({ cause }) => `Не удалось прочитать файл до конца (${write.value(cause)})`,
  "table.no_header": "Добавьте строку заголовка с названиями столбцов",
  "table.too_many_columns": ({ max }) =>
    `Оставьте не более ${write.counted(max, { one: "столбца", other: "столбцов" })}`,
  "table.missing_column": "Добавьте столбец для этого поля",
  "table.duplicate_column": ({ columns }) =>
    `Оставьте только один из столбцов ${write.all(columns)}: они относятся к одному полю`,
  "table.too_many_cells": ({ max }) =>
    `В строке больше ячеек, чем в заголовке (${write.number(max)}): удалите лишние или заключите в кавычки ячейки, в которых есть разделитель`,
  "table.broken_quote": "Закройте кавычку в конце ячейки, а кавычки внутри ячейки удвойте",
  "table.row_too_long": ({ max }) => `Оставьте в строке не более ${ofSize(max, "characters")}`,
  "table.wrong_encoding": "Наберите повреждённые символы заново или сохраните файл в кодировке UTF-8",
  "table.sheet_error": "Введите значение: электронная таблица сохранила вместо него ошибку",
  "table.ambiguous_date":
    "Первым может быть и день, и месяц: укажите сначала год или задайте для таблицы параметр locale",
  "table.other_date_order": "Укажите день и месяц в том же порядке, что и в остальных ячейках столбца",
  "table.other_decimal_sign": "Используйте тот же десятичный разделитель, что и в остальных ячейках столбца",
} satisfies Family;
