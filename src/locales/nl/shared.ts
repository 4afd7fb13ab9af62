import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { quoted, size, write } from "./wording.js";

const KINDS = {
  text: "tekst",
  number: "een getal",
  boolean: "waar of onwaar",
  date: "een datum",
  list: "een lijst",
  object: "een groep velden",
  file: "een bestand",
};

const kind = (name: string): string => select(KINDS, name) ?? "andere gegevens";
const errors = (count: number): string => write.counted(count, { one: "fout", other: "fouten" });

/** The messages that any parser can give, and those of plain fields. */
export const shared = {
  required: "Vul dit veld in",
  wrong_type: ({ expected, received }) => `Vul ${kind(expected)} in, in plaats van ${kind(received)}`,
  wrong_shape: "Verstuur de volledige gegevens",
  too_long: ({ max, unit }) => `Gebruik maximaal ${size(max, unit)}`,
  too_many_issues: ({ max }) => `Corrigeer eerst ${errors(max)} om de overige te zien`,
  depends_on_field: ({ other }) => `Corrigeer eerst ${quoted(other)}`,
  too_deep: ({ max }) => `Nest de gegevens maximaal ${write.counted(max, { one: "niveau", other: "niveaus" })} diep`,

  "boolean.invalid": "Kies ja of nee",
  "choice.unknown": ({ choices }) => `Kies ${write.choices(choices) ?? "een van de opties"}`,
  "object.unknown_key": "Verwijder dit veld, want het wordt niet verwacht",

  "number.invalid": "Vul een getal in, bijvoorbeeld 12 of 3.5",
  "number.separator": ({ example }) =>
    example
      ? `Schrijf het getal als ${write.value(example)}`
      : "Schrijf het getal zonder komma’s of spaties, met een punt voor de decimalen",
  "number.inexact": "Vul een getal met minder cijfers in",
  "number.ambiguous": ({ inTable }) =>
    inTable
      ? "Het scheidingsteken kan duizendtallen of decimalen aangeven: stel de optie locale van de tabel in"
      : "Het scheidingsteken kan duizendtallen of decimalen aangeven: laat het weg bij duizendtallen of gebruik minder decimalen",

  "text.invalid_character": "Typ de tekst opnieuw, want er staat een beschadigd teken in",

  "record.duplicate_key": "Verwijder dit item, want een eerder item heeft dezelfde sleutel",

  "digits.scientific_notation":
    "Vul alle cijfers in, want een spreadsheet heeft dit nummer ingekort met een exponent (E+)",

  "check_digits.mismatch": "Controleer het nummer op typefouten, want de controlecijfers kloppen niet",

  "hex.invalid_character": ({ example }) =>
    `Gebruik alleen de cijfers 0 tot en met 9 en de letters a tot en met f, bijvoorbeeld ${write.value(example)}`,
  "hex.wrong_length": ({ length, example }) =>
    `Vul precies ${write.value(length)} cijfers en letters in, bijvoorbeeld ${write.value(example)}`,
  "hex.wrong_grouping": ({ example }) => `Groepeer de tekens zoals in ${write.value(example)}`,
} satisfies Family;
