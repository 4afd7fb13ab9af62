import type { Family } from "../pack-of.js";
import { size, write } from "./wording.js";

/** The messages about CSV files and spreadsheets. */
export const table = {
  "table.empty": "Elija un archivo que tenga encabezado y filas",
  "table.workbook": "Este archivo es un libro (.xlsx, .xls u .ods) o un archivo ZIP: guarde la hoja como CSV",
  "table.not_text": "Elija un archivo CSV, ya que este no es de texto",
  "table.unreadable": ({ cause }) => `No se ha podido leer el archivo hasta el final (${write.value(cause)})`,
  "table.no_header": "Añada una fila de encabezado con los nombres de las columnas",
  "table.too_many_columns": ({ max }) =>
    `Use como máximo ${write.counted(max, { one: "columna", many: "de columnas", other: "columnas" })}`,
  "table.missing_column": "Añada una columna para este campo",
  "table.duplicate_column": ({ columns }) =>
    `Conserve solo una de las columnas ${write.all(columns)}, ya que corresponden al mismo campo`,
  "table.too_many_cells": ({ max }) =>
    `La fila tiene más celdas que el encabezado (${write.number(max)}): quite las que sobran o ponga entre comillas las que contengan el separador`,
  "table.broken_quote": "Cierre las comillas al final de la celda y duplique las que haya dentro de ella",
  "table.row_too_long": ({ max }) => `Use como máximo ${size(max, "characters")} por fila`,
  "table.wrong_encoding": "Vuelva a escribir los caracteres dañados o guarde el archivo como UTF-8",
  "table.sheet_error": "Introduzca el valor, ya que la hoja de cálculo guardó un error en su lugar",
  "table.ambiguous_date":
    "Puede ir primero el día o el mes: escriba primero el año o defina la opción locale de la tabla",
  "table.other_date_order": "Escriba el día y el mes en el mismo orden que en el resto de la columna",
  "table.other_decimal_sign": "Use el mismo separador decimal que en el resto de la columna",
} satisfies Family;
