import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { write } from "./wording.js";

const AMBIGUITIES = {
  order: "Begin met het jaar, bijvoorbeeld 2000-12-31",
  day: "Vul alleen de datum in, zonder tijd",
  zone: "Voeg het verschil met UTC toe, bijvoorbeeld 17:30+02:00",
  repeated: "Voeg het verschil met UTC toe, want door het verzetten van de klok komt deze tijd twee keer voor",
};

// After a number, "jaar" stays in the singular.
const years = (count: number): string => write.counted(count, { other: "jaar" });

/** The messages about dates, times and ranges. */
export const time = {
  "date.invalid_format": ({ example }) => `Schrijf de datum als ${write.value(example)}`,
  "date.incomplete": "Vul de dag, de maand en het jaar in",
  "date.short_year": "Schrijf het jaar met vier cijfers",
  "date.invalid_year": "Vul een jaar van 1 tot en met 9999 in",
  "date.invalid_month": "Vul de maand in als een getal van 1 tot en met 12",
  "date.invalid_day": ({ max }) => `Vul een dag van 1 tot en met ${write.value(max)} in`,
  "date.wrong_weekday": "Corrigeer de datum of de dag van de week",
  "date.invalid_time": "Vul een tijd van 00:00 tot en met 23:59 in, en een eventueel verschil met UTC als +02:00",
  "date.invalid": "Vul een bestaande datum in",
  "date.ambiguous": ({ reason }) => select(AMBIGUITIES, reason) ?? "Vul een eenduidige datum in",
  "date.skipped_time": "Kies een andere tijd, want deze wordt bij het verzetten van de klok overgeslagen",
  "date.too_early": ({ min }) => `Kies een datum op of na ${write.value(min)}`,
  "date.too_late": ({ max }) => `Kies een datum op of vóór ${write.value(max)}`,
  "date.wrong_offset": "Corrigeer het verschil met UTC of de tijdzone, want ze komen niet overeen",
  "date.serial_number": "Vul een datum in zoals 2000-12-31, niet het dagnummer uit een spreadsheet",
  "date.other_calendar": "Schrijf het jaar volgens de gregoriaanse kalender, bijvoorbeeld 2000",

  "date_of_birth.in_future": "Vul een geboortedatum in het verleden in",
  "date_of_birth.today": "Vul een geboortedatum vóór vandaag in",
  "date_of_birth.too_young": ({ minAge }) => `De leeftijd moet minimaal ${years(minAge)} zijn`,
  "date_of_birth.too_old": ({ maxAge }) => `De leeftijd mag maximaal ${years(maxAge)} zijn`,
  "future_date.in_past": "Vul een datum in de toekomst in",
  "future_date.today": "Vul een datum na vandaag in",

  "time.invalid_format": ({ example }) => `Schrijf de tijd als ${write.value(example)}`,
  "time.out_of_range": "Vul een tijd van 00:00 tot en met 24:00 in, of een uur van 1 tot en met 12 met AM of PM",
  "time.fraction": "Laat de fractie van een seconde weg",
  "time.starts_at_24": "Schrijf 00:00 om te beginnen om middernacht",
  "time.ambiguous": "Voeg aan beide tijden AM of PM toe",

  "range.reversed": "Het einde mag niet vóór het begin liggen",
  "range.empty": "Kies een later einde, want de periode is leeg",
  "range.invalid_format": ({ example }) => `Schrijf een begin en een einde, bijvoorbeeld ${write.value(example)}`,

  "time_zone.unknown": "Vul een bekende tijdzone in, bijvoorbeeld Europe/Amsterdam",
  "time_zone.not_a_place": "Noem een plaats en geen afkorting of verschil met UTC, bijvoorbeeld Europe/Amsterdam",
} satisfies Family;
