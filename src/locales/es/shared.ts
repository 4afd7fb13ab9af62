import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { quoted, size, write } from "./wording.js";

const KINDS = {
  text: "un texto",
  number: "un número",
  boolean: "verdadero o falso",
  date: "una fecha",
  list: "una lista",
  object: "un grupo de campos",
  file: "un archivo",
};

const kind = (name: string): string => select(KINDS, name) ?? "otro tipo de dato";

/** The messages that any parser can give, and those of plain fields. */
export const shared = {
  required: "Complete este campo",
  wrong_type: ({ expected, received }) => `Introduzca ${kind(expected)}, no ${kind(received)}`,
  wrong_shape: "Envíe los datos completos",
  too_long: ({ max, unit }) => `Use como máximo ${size(max, unit)}`,
  too_many_issues: ({ max }) => `Corrija ${write.counted(max, { one: "error", other: "errores" })} para ver el resto`,
  depends_on_field: ({ other }) => `Corrija primero ${quoted(other)}`,
  too_deep: ({ max }) => `Anide los datos como máximo ${write.counted(max, { one: "nivel", other: "niveles" })}`,

  "boolean.invalid": "Elija sí o no",
  "choice.unknown": ({ choices }) => `Elija ${write.choices(choices) ?? "una de las opciones"}`,
  "object.unknown_key": "Quite este campo, ya que no se solicita",

  "number.invalid": "Introduzca un número, como 12 o 3.5",
  "number.separator": ({ example }) =>
    example
      ? `Escriba el número como en ${write.value(example)}`
      : "Escriba el número sin separador de miles y con un punto antes de los decimales",
  "number.inexact": "Introduzca un número con menos dígitos",
  "number.ambiguous": ({ inTable }) =>
    inTable
      ? "El separador puede ser de miles o de decimales: defina la opción locale de la tabla para aclararlo"
      : "El separador puede ser de miles o de decimales: escriba los miles sin él o use menos decimales",

  "text.invalid_character": "Vuelva a escribir el texto, ya que contiene un carácter dañado",

  "record.duplicate_key": "Quite esta entrada, ya que una anterior tiene la misma clave",

  "digits.scientific_notation":
    "Introduzca todos los dígitos, ya que una hoja de cálculo ha abreviado este número con un exponente (E+)",

  "check_digits.mismatch": "Revise el número, ya que sus dígitos de control no coinciden",

  "hex.invalid_character": ({ example }) =>
    `Use solo los dígitos del 0 al 9 y las letras de la a a la f, como en ${write.value(example)}`,
  "hex.wrong_length": ({ length, example }) =>
    `Introduzca exactamente ${write.value(length)} dígitos y letras, como en ${write.value(example)}`,
  "hex.wrong_grouping": ({ example }) => `Agrupe los caracteres como en ${write.value(example)}`,
} satisfies Family;
