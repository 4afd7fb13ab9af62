import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { write } from "./wording.js";

const AMBIGUITIES = {
  order: "Comece pelo ano, como em 2000-12-31",
  day: "Informe apenas a data, sem o horário",
  zone: "Adicione a diferença em relação ao UTC, como em 17:30+02:00",
  repeated: "Adicione a diferença em relação ao UTC, pois este horário ocorre duas vezes nesse dia",
};

const years = (count: number): string => write.counted(count, { one: "ano", other: "anos" });

/** The messages about dates, times and ranges. */
export const time = {
  "date.invalid_format": ({ example }) => `Escreva a data no formato ${write.value(example)}`,
  "date.incomplete": "Informe o dia, o mês e o ano",
  "date.short_year": "Escreva o ano com quatro dígitos",
  "date.invalid_year": "Informe um ano entre 1 e 9999",
  "date.invalid_month": "Informe o mês como um número entre 1 e 12",
  "date.invalid_day": ({ max }) => `Informe um dia entre 1 e ${write.value(max)}`,
  "date.wrong_weekday": "Corrija a data ou o dia da semana",
  "date.invalid_time": "Informe um horário entre 00:00 e 23:59, com o fuso, se houver, no formato +02:00",
  "date.invalid": "Informe uma data válida",
  "date.ambiguous": ({ reason }) => select(AMBIGUITIES, reason) ?? "Informe uma data sem ambiguidade",
  "date.skipped_time": "Escolha outro horário, pois este não existe devido à mudança de horário",
  "date.too_early": ({ min }) => `Escolha uma data igual ou posterior a ${write.value(min)}`,
  "date.too_late": ({ max }) => `Escolha uma data igual ou anterior a ${write.value(max)}`,
  "date.wrong_offset": "Corrija a diferença em relação ao UTC ou o fuso horário, pois eles não coincidem",
  "date.serial_number": "Informe uma data como 2000-12-31, não o número de série de uma planilha",
  "date.other_calendar": "Escreva o ano no calendário gregoriano, como 2000",

  "date_of_birth.in_future": "Informe uma data de nascimento no passado",
  "date_of_birth.today": "Informe uma data de nascimento anterior a hoje",
  "date_of_birth.too_young": ({ minAge }) => `A idade mínima é de ${years(minAge)}`,
  "date_of_birth.too_old": ({ maxAge }) => `A idade máxima é de ${years(maxAge)}`,
  "future_date.in_past": "Informe uma data futura",
  "future_date.today": "Informe uma data posterior a hoje",

  "time.invalid_format": ({ example }) => `Escreva o horário no formato ${write.value(example)}`,
  "time.out_of_range": "Informe um horário entre 00:00 e 24:00, ou uma hora entre 1 e 12 com AM ou PM",
  "time.fraction": "Omita as frações de segundo",
  "time.starts_at_24": "Escreva 00:00 para começar à meia-noite",
  "time.ambiguous": "Adicione AM ou PM aos dois horários",

  "range.reversed": "O fim não pode ser anterior ao início",
  "range.empty": "Escolha um fim posterior, pois o intervalo está vazio",
  "range.invalid_format": ({ example }) => `Escreva um início e um fim, como em ${write.value(example)}`,

  "time_zone.unknown": "Informe um fuso horário conhecido, como America/Sao_Paulo",
  "time_zone.not_a_place":
    "Indique um lugar, como America/Sao_Paulo, em vez de uma sigla ou da diferença em relação ao UTC",
} satisfies Family;
