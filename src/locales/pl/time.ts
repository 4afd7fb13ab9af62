import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { write } from "./wording.js";

const AMBIGUITIES = {
  order: "Zacznij od roku, np. 2000-12-31",
  day: "Wpisz samą datę, bez godziny",
  zone: "Dodaj przesunięcie względem UTC, np. 17:30+02:00",
  repeated: "Dodaj przesunięcie względem UTC, ponieważ z powodu zmiany czasu ta godzina występuje dwa razy",
};

const years = (count: number): string => write.counted(count, { one: "rok", few: "lata", many: "lat", other: "roku" });

/** The messages about dates, times and ranges. */
export const time = {
  "date.invalid_format": ({ example }) => `Wpisz datę w formacie ${write.value(example)}`,
  "date.incomplete": "Wpisz dzień, miesiąc i rok",
  "date.short_year": "Zapisz rok czterema cyframi",
  "date.invalid_year": "Wpisz rok od 1 do 9999",
  "date.invalid_month": "Wpisz miesiąc jako liczbę od 1 do 12",
  "date.invalid_day": ({ max }) => `Wpisz dzień od 1 do ${write.value(max)}`,
  "date.wrong_weekday": "Popraw datę lub dzień tygodnia",
  "date.invalid_time": "Wpisz godzinę od 00:00 do 23:59, a ewentualne przesunięcie względem UTC w postaci +02:00",
  "date.invalid": "Wpisz prawidłową datę",
  "date.ambiguous": ({ reason }) => select(AMBIGUITIES, reason) ?? "Wpisz jednoznaczną datę",
  "date.skipped_time": "Wybierz inną godzinę, ponieważ ta jest pomijana przy zmianie czasu",
  "date.too_early": ({ min }) => `Wybierz datę nie wcześniejszą niż ${write.value(min)}`,
  "date.too_late": ({ max }) => `Wybierz datę nie późniejszą niż ${write.value(max)}`,
  "date.wrong_offset": "Popraw przesunięcie względem UTC lub strefę czasową, ponieważ są ze sobą sprzeczne",
  "date.serial_number": "Wpisz datę, np. 2000-12-31, a nie numer dnia z arkusza kalkulacyjnego",
  "date.other_calendar": "Wpisz rok według kalendarza gregoriańskiego, np. 2000",

  "date_of_birth.in_future": "Wpisz datę urodzenia z przeszłości",
  "date_of_birth.today": "Wpisz datę urodzenia wcześniejszą niż dzisiejsza",
  "date_of_birth.too_young": ({ minAge }) => `Wiek musi wynosić co najmniej ${years(minAge)}`,
  "date_of_birth.too_old": ({ maxAge }) => `Wiek może wynosić najwyżej ${years(maxAge)}`,
  "future_date.in_past": "Wpisz datę w przyszłości",
  "future_date.today": "Wpisz datę późniejszą niż dzisiejsza",

  "time.invalid_format": ({ example }) => `Wpisz godzinę w formacie ${write.value(example)}`,
  "time.out_of_range": "Wpisz godzinę od 00:00 do 24:00 albo od 1 do 12 z dopiskiem AM lub PM",
  "time.fraction": "Pomiń ułamki sekundy",
  "time.starts_at_24": "Aby zacząć o północy, wpisz 00:00",
  "time.ambiguous": "Dodaj AM lub PM do obu godzin",

  "range.reversed": "Koniec nie może być wcześniejszy niż początek",
  "range.empty": "Wybierz późniejszy koniec, ponieważ zakres jest pusty",
  "range.invalid_format": ({ example }) => `Wpisz początek i koniec, np. ${write.value(example)}`,

  "time_zone.unknown": "Wpisz znaną strefę czasową, np. Europe/Warsaw",
  "time_zone.not_a_place": "Podaj miejsce zamiast przesunięcia lub skrótu, np. Europe/Warsaw",
} satisfies Family;
