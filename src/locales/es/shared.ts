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

  "boolean.invalid": "Elija sí o no",
  "choice.unknown": ({ choices }) => `Elija ${write.choices(choices) ?? "una de las opciones"}`,
  "object.unknown_key": "Quite este campo, ya que no se solicita",

  "number.invalid": "Introduzca un número, como 12 o 3.5",
  "number.separator": ({ example }) =>
    example
      ? `Escriba el número como en ${write.value(example)}`
      : "Escriba el número sin separador de miles y con un punto antes de los decimales",
  "number.inexact": "Introduzca un número con menos dígitos",

  "text.invalid_character": "Vuelva a escribir el texto, ya que contiene un carácter dañado",
} satisfies Family;
