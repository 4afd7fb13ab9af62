import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { write } from "./wording.js";

const AMBIGUITIES = {
  order: "Escriba primero el año, como en 2000-12-31",
  day: "Introduzca solo la fecha, sin la hora",
  zone: "Añada la diferencia con UTC, como en 17:30+02:00",
  repeated: "Añada la diferencia con UTC, ya que esta hora se repite ese día por el cambio de horario",
};

const years = (count: number): string => write.counted(count, { one: "año", other: "años" });

/** The messages about dates, times and ranges. */
export const time = {
  "date.invalid_format": ({ example }) => `Escriba la fecha con el formato ${write.value(example)}`,
  "date.incomplete": "Introduzca el día, el mes y el año",
  "date.short_year": "Escriba el año con cuatro dígitos",
  "date.invalid_year": "Introduzca un año entre 1 y 9999",
  "date.invalid_month": "Introduzca el mes como un número entre 1 y 12",
  "date.invalid_day": ({ max }) => `Introduzca un día entre 1 y ${write.value(max)}`,
  "date.wrong_weekday": "Corrija la fecha o el día de la semana",
  "date.invalid_time": "Introduzca una hora entre 00:00 y 23:59 y, si hay diferencia con UTC, escríbala como +02:00",
  "date.invalid": "Introduzca una fecha válida",
  "date.ambiguous": ({ reason }) => select(AMBIGUITIES, reason) ?? "Introduzca una fecha que no sea ambigua",
  "date.skipped_time": "Elija otra hora, ya que esta no existe por el cambio de horario",
  "date.too_early": ({ min }) => `Elija una fecha igual o posterior al ${write.value(min)}`,
  "date.too_late": ({ max }) => `Elija una fecha igual o anterior al ${write.value(max)}`,
  "date.wrong_offset": "Corrija la diferencia con UTC o la zona horaria, ya que no coinciden",
  "date.serial_number": "Introduzca una fecha como 2000-12-31, no el número de serie de una hoja de cálculo",
  "date.other_calendar": "Escriba el año según el calendario gregoriano, como 2000",

  "date_of_birth.in_future": "Introduzca una fecha de nacimiento pasada",
  "date_of_birth.today": "Introduzca una fecha de nacimiento anterior a hoy",
  "date_of_birth.too_young": ({ minAge }) => `La edad mínima es de ${years(minAge)}`,
  "date_of_birth.too_old": ({ maxAge }) => `La edad máxima es de ${years(maxAge)}`,
  "future_date.in_past": "Introduzca una fecha futura",
  "future_date.today": "Introduzca una fecha posterior a hoy",

  "time.invalid_format": ({ example }) => `Escriba la hora con el formato ${write.value(example)}`,
  "time.out_of_range": "Introduzca una hora entre 00:00 y 24:00, o entre 1 y 12 con AM o PM",
  "time.fraction": "Omita las fracciones de segundo",
  "time.starts_at_24": "Escriba 00:00 para empezar a medianoche",
  "time.ambiguous": "Añada AM o PM a las dos horas",

  "range.reversed": "El final no puede ser anterior al inicio",
  "range.empty": "Elija un final posterior, ya que el intervalo está vacío",
  "range.invalid_format": ({ example }) => `Escriba un inicio y un final, como en ${write.value(example)}`,

  "time_zone.unknown": "Introduzca una zona horaria conocida, como Europe/Madrid",
  "time_zone.not_a_place": "Indique un lugar, como Europe/Madrid, en vez de una diferencia con UTC o una abreviatura",
} satisfies Family;
