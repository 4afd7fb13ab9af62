import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { write } from "./wording.js";

const AMBIGUITIES = {
  order: "Commencez par l’année, par exemple 2000-12-31",
  day: "Saisissez uniquement la date, sans l’heure",
  zone: "Ajoutez le décalage UTC, par exemple 17:30+02:00",
  repeated: "Ajoutez le décalage UTC, car cette heure survient deux fois en raison du changement d’heure",
};

const years = (count: number): string => write.counted(count, { one: "an", other: "ans" });

/** The messages about dates, times and ranges. */
export const time = {
  "date.invalid_format": ({ example }) => `Saisissez la date au format ${write.value(example)}`,
  "date.incomplete": "Saisissez le jour, le mois et l’année",
  "date.short_year": "Saisissez l’année sur quatre chiffres",
  "date.invalid_year": "Saisissez une année comprise entre 1 et 9999",
  "date.invalid_month": "Saisissez le mois en chiffres, de 1 à 12",
  "date.invalid_day": ({ max }) => `Saisissez un jour compris entre 1 et ${write.value(max)}`,
  "date.wrong_weekday": "Corrigez la date ou le jour de la semaine",
  "date.invalid_time": "Saisissez une heure comprise entre 00:00 et 23:59, avec le décalage éventuel au format +02:00",
  "date.invalid": "Saisissez une date valide",
  "date.ambiguous": ({ reason }) => select(AMBIGUITIES, reason) ?? "Saisissez une date sans ambiguïté",
  "date.skipped_time": "Choisissez une autre heure, car celle-ci n’existe pas en raison du changement d’heure",
  "date.too_early": ({ min }) => `Choisissez une date postérieure ou égale au ${write.value(min)}`,
  "date.too_late": ({ max }) => `Choisissez une date antérieure ou égale au ${write.value(max)}`,
  "date.wrong_offset": "Corrigez le décalage UTC ou le fuseau horaire, car ils ne concordent pas",
  "date.serial_number": "Saisissez une date comme 2000-12-31, et non le numéro de série d’un tableur",
  "date.other_calendar": "Saisissez l’année selon le calendrier grégorien, par exemple 2000",

  "date_of_birth.in_future": "Saisissez une date de naissance passée",
  "date_of_birth.today": "Saisissez une date de naissance antérieure à aujourd’hui",
  "date_of_birth.too_young": ({ minAge }) => `L’âge doit être d’au moins ${years(minAge)}`,
  "date_of_birth.too_old": ({ maxAge }) => `L’âge ne doit pas dépasser ${years(maxAge)}`,
  "future_date.in_past": "Saisissez une date future",
  "future_date.today": "Saisissez une date postérieure à aujourd’hui",

  "time.invalid_format": ({ example }) => `Saisissez l’heure au format ${write.value(example)}`,
  "time.out_of_range": "Saisissez une heure comprise entre 00:00 et 24:00, ou entre 1 et 12 avec AM ou PM",
  "time.fraction": "Omettez les fractions de seconde",
  "time.starts_at_24": "Saisissez 00:00 pour commencer à minuit",
  "time.ambiguous": "Ajoutez AM ou PM à chacune des deux heures",

  "range.reversed": "La fin ne doit pas précéder le début",
  "range.empty": "Choisissez une fin plus tardive, car la période est vide",
  "range.invalid_format": ({ example }) => `Saisissez un début et une fin, par exemple ${write.value(example)}`,

  "time_zone.unknown": "Saisissez un fuseau horaire connu, par exemple Europe/Paris",
  "time_zone.not_a_place": "Indiquez un lieu plutôt qu’un décalage ou une abréviation, par exemple Europe/Paris",
} satisfies Family;
