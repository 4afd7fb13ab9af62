import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { write } from "./wording.js";

const AMBIGUITIES = {
  order: "Укажите сначала год, например 2000-12-31",
  day: "Введите только дату, без времени",
  zone: "Добавьте смещение от UTC, например 17:30+02:00",
  repeated: "Добавьте смещение от UTC: из-за перевода часов это время наступает дважды",
};

const ofYears = (count: number): string => write.counted(count, { one: "года", other: "лет" });

/** The messages about dates, times and ranges. */
export const time = {
  "date.invalid_format": ({ example }) => `Введите дату в формате ${write.value(example)}`,
  "date.incomplete": "Введите день, месяц и год",
  "date.short_year": "Укажите год четырьмя цифрами",
  "date.invalid_year": "Введите год от 1 до 9999",
  "date.invalid_month": "Введите номер месяца от 1 до 12",
  "date.invalid_day": ({ max }) => `Введите день от 1 до ${write.value(max)}`,
  "date.wrong_weekday": "Исправьте дату или день недели",
  "date.invalid_time": "Введите время от 00:00 до 23:59, а смещение, если оно есть, в формате +02:00",
  "date.invalid": "Введите существующую дату",
  "date.ambiguous": ({ reason }) => select(AMBIGUITIES, reason) ?? "Укажите дату однозначно",
  "date.skipped_time": "Выберите другое время: это пропускается при переводе часов",
  "date.too_early": ({ min }) => `Выберите дату не раньше ${write.value(min)}`,
  "date.too_late": ({ max }) => `Выберите дату не позже ${write.value(max)}`,
  "date.wrong_offset": "Исправьте смещение от UTC или часовой пояс: они не соответствуют друг другу",
  "date.serial_number": "Введите дату, например 2000-12-31, а не порядковый номер дня из электронной таблицы",
  "date.other_calendar": "Укажите год по григорианскому календарю, например 2000",

  "date_of_birth.in_future": "Введите дату рождения, которая уже прошла",
  "date_of_birth.today": "Введите дату рождения раньше сегодняшнего дня",
  "date_of_birth.too_young": ({ minAge }) => `Возраст должен быть не менее ${ofYears(minAge)}`,
  "date_of_birth.too_old": ({ maxAge }) => `Возраст должен быть не более ${ofYears(maxAge)}`,
  "future_date.in_past": "Введите дату в будущем",
  "future_date.today": "Введите дату позже сегодняшней",

  "time.invalid_format": ({ example }) => `Введите время в формате ${write.value(example)}`,
  "time.out_of_range": "Введите время от 00:00 до 24:00 или час от 1 до 12 с пометкой AM или PM",
  "time.fraction": "Не указывайте доли секунды",
  "time.starts_at_24": "Чтобы начать в полночь, укажите 00:00",
  "time.ambiguous": "Добавьте AM или PM и к началу, и к окончанию",

  "range.reversed": "Окончание не может быть раньше начала",
  "range.empty": "Выберите более позднее окончание: интервал пуст",
  "range.invalid_format": ({ example }) => `Укажите начало и окончание, например ${write.value(example)}`,

  "time_zone.unknown": "Введите известный часовой пояс, например Europe/Moscow",
  "time_zone.not_a_place": "Укажите место вместо смещения или сокращения, например Europe/Moscow",
} satisfies Family;
