import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { write } from "./wording.js";

const AMBIGUITIES = {
  order: "Inizia dall’anno, ad esempio 2000-12-31",
  day: "Inserisci solo la data, senza l’ora",
  zone: "Aggiungi la differenza rispetto a UTC, ad esempio 17:30+02:00",
  repeated: "Aggiungi la differenza rispetto a UTC, perché con il cambio dell’ora questo orario si ripete",
};

const years = (count: number): string => write.counted(count, { one: "anno", other: "anni" });

/** The messages about dates, times and ranges. */
export const time = {
  "date.invalid_format": ({ example }) => `Scrivi la data nella forma ${write.value(example)}`,
  "date.incomplete": "Inserisci il giorno, il mese e l’anno",
  "date.short_year": "Scrivi l’anno con quattro cifre",
  "date.invalid_year": "Inserisci un anno da 1 a 9999",
  "date.invalid_month": "Inserisci il mese come numero da 1 a 12",
  "date.invalid_day": ({ max }) => `Inserisci un giorno da 1 a ${write.value(max)}`,
  "date.wrong_weekday": "Correggi la data o il giorno della settimana",
  "date.invalid_time":
    "Inserisci un orario dalle 00:00 alle 23:59, con l’eventuale differenza da UTC nella forma +02:00",
  "date.invalid": "Inserisci una data valida",
  "date.ambiguous": ({ reason }) => select(AMBIGUITIES, reason) ?? "Inserisci una data non ambigua",
  "date.skipped_time": "Scegli un altro orario, perché con il cambio dell’ora questo non esiste",
  "date.too_early": ({ min }) => `Scegli una data uguale o successiva al ${write.value(min)}`,
  "date.too_late": ({ max }) => `Scegli una data uguale o precedente al ${write.value(max)}`,
  "date.wrong_offset": "Correggi la differenza rispetto a UTC o il fuso orario, perché non corrispondono",
  "date.serial_number": "Inserisci una data come 2000-12-31, non il numero seriale di un foglio di calcolo",
  "date.other_calendar": "Scrivi l’anno secondo il calendario gregoriano, ad esempio 2000",

  "date_of_birth.in_future": "Inserisci una data di nascita nel passato",
  "date_of_birth.today": "Inserisci una data di nascita precedente a oggi",
  "date_of_birth.too_young": ({ minAge }) => `L’età minima è di ${years(minAge)}`,
  "date_of_birth.too_old": ({ maxAge }) => `L’età massima è di ${years(maxAge)}`,
  "future_date.in_past": "Inserisci una data futura",
  "future_date.today": "Inserisci una data successiva a oggi",

  "time.invalid_format": ({ example }) => `Scrivi l’orario nella forma ${write.value(example)}`,
  "time.out_of_range": "Inserisci un orario dalle 00:00 alle 24:00, oppure un’ora da 1 a 12 con AM o PM",
  "time.fraction": "Ometti le frazioni di secondo",
  "time.starts_at_24": "Scrivi 00:00 per iniziare a mezzanotte",
  "time.ambiguous": "Aggiungi AM o PM a entrambi gli orari",

  "range.reversed": "La fine non deve precedere l’inizio",
  "range.empty": "Scegli una fine successiva, perché l’intervallo è vuoto",
  "range.invalid_format": ({ example }) => `Scrivi un inizio e una fine, ad esempio ${write.value(example)}`,

  "time_zone.unknown": "Inserisci un fuso orario noto, ad esempio Europe/Rome",
  "time_zone.not_a_place":
    "Indica una località invece di una sigla o della differenza rispetto a UTC, ad esempio Europe/Rome",
} satisfies Family;
