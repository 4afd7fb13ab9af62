import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { write } from "./wording.js";

const AMBIGUITIES = {
  order: "Beginnen Sie mit dem Jahr, z. B. 2000-12-31",
  day: "Geben Sie nur das Datum ein, ohne Uhrzeit",
  zone: "Ergänzen Sie die Abweichung von UTC, z. B. 17:30+02:00",
  repeated: "Ergänzen Sie die Abweichung von UTC, da diese Uhrzeit wegen der Zeitumstellung zweimal vorkommt",
};

const years = (count: number): string => write.counted(count, { one: "Jahr", other: "Jahre" });

/** The messages about dates, times and ranges. */
export const time = {
  "date.invalid_format": ({ example }) => `Geben Sie das Datum in der Form ${write.value(example)} ein`,
  "date.incomplete": "Geben Sie Tag, Monat und Jahr ein",
  "date.short_year": "Geben Sie das Jahr vierstellig ein",
  "date.invalid_year": "Geben Sie ein Jahr von 1 bis 9999 ein",
  "date.invalid_month": "Geben Sie den Monat als Zahl von 1 bis 12 ein",
  "date.invalid_day": ({ max }) => `Geben Sie einen Tag von 1 bis ${write.value(max)} ein`,
  "date.wrong_weekday": "Korrigieren Sie das Datum oder den Wochentag",
  "date.invalid_time": "Geben Sie eine Uhrzeit von 00:00 bis 23:59 ein, eine Abweichung von UTC in der Form +02:00",
  "date.invalid": "Geben Sie ein gültiges Datum ein",
  "date.ambiguous": ({ reason }) => select(AMBIGUITIES, reason) ?? "Geben Sie ein eindeutiges Datum ein",
  "date.skipped_time": "Wählen Sie eine andere Uhrzeit, da diese wegen der Zeitumstellung entfällt",
  "date.too_early": ({ min }) => `Wählen Sie ein Datum ab dem ${write.value(min)}`,
  "date.too_late": ({ max }) => `Wählen Sie ein Datum bis einschließlich ${write.value(max)}`,
  "date.wrong_offset": "Korrigieren Sie die Abweichung von UTC oder die Zeitzone, da sie nicht zusammenpassen",
  "date.serial_number":
    "Geben Sie ein Datum wie 2000-12-31 ein, nicht die fortlaufende Tageszahl einer Tabellenkalkulation",
  "date.other_calendar": "Geben Sie das Jahr nach dem gregorianischen Kalender ein, z. B. 2000",

  "date_of_birth.in_future": "Geben Sie ein Geburtsdatum in der Vergangenheit ein",
  "date_of_birth.today": "Geben Sie ein Geburtsdatum vor dem heutigen Tag ein",
  "date_of_birth.too_young": ({ minAge }) => `Das Alter muss mindestens ${years(minAge)} betragen`,
  "date_of_birth.too_old": ({ maxAge }) => `Das Alter darf höchstens ${years(maxAge)} betragen`,
  "future_date.in_past": "Geben Sie ein Datum in der Zukunft ein",
  "future_date.today": "Geben Sie ein Datum nach dem heutigen Tag ein",

  "time.invalid_format": ({ example }) => `Geben Sie die Uhrzeit in der Form ${write.value(example)} ein`,
  "time.out_of_range": "Geben Sie eine Uhrzeit von 00:00 bis 24:00 ein oder eine Stunde von 1 bis 12 mit AM oder PM",
  "time.fraction": "Lassen Sie die Sekundenbruchteile weg",
  "time.starts_at_24": "Geben Sie für einen Beginn um Mitternacht 00:00 ein",
  "time.ambiguous": "Ergänzen Sie bei beiden Uhrzeiten AM oder PM",

  "range.reversed": "Das Ende darf nicht vor dem Beginn liegen",
  "range.empty": "Wählen Sie ein späteres Ende, da der Zeitraum leer ist",
  "range.invalid_format": ({ example }) => `Geben Sie Beginn und Ende in der Form ${write.value(example)} ein`,

  "time_zone.unknown": "Geben Sie eine bekannte Zeitzone ein, z. B. Europe/Berlin",
  "time_zone.not_a_place":
    "Geben Sie einen Ort statt einer Abweichung von UTC oder einer Abkürzung an, z. B. Europe/Berlin",
} satisfies Family;
