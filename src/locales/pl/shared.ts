import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { quoted, size, write } from "./wording.js";

// In the accusative.
const KINDS = {
  text: "tekst",
  number: "liczbę",
  boolean: "wartość logiczną",
  date: "datę",
  list: "listę",
  object: "grupę pól",
  file: "plik",
};

const kind = (name: string): string => select(KINDS, name) ?? "dane innego typu";
const errors = (count: number): string => write.counted(count, { one: "błąd", few: "błędy", other: "błędów" });

/** The messages that any parser can give, and those of plain fields. */
export const shared = {
  required: "Wypełnij to pole",
  wrong_type: ({ expected, received }) => `Podaj ${kind(expected)}, a nie ${kind(received)}`,
  wrong_shape: "Prześlij kompletne dane",
  too_long: ({ max, unit }) => `Podaj maksymalnie ${size(max, unit)}`,
  too_many_issues: ({ max }) => `Popraw ${errors(max)}, aby zobaczyć pozostałe`,
  depends_on_field: ({ other }) => `Najpierw popraw pole ${quoted(other)}`,

  "boolean.invalid": "Wybierz „tak” lub „nie”",
  "choice.unknown": ({ choices }) => `Wybierz ${write.choices(choices) ?? "jedną z opcji"}`,
  "object.unknown_key": "Usuń to pole, ponieważ nie jest przewidziane",

  "number.invalid": "Wpisz liczbę, np. 12 lub 3.5",
  "number.separator": ({ example }) =>
    example
      ? `Zapisz liczbę w formacie ${write.value(example)}`
      : "Zapisz liczbę bez przecinków i spacji, z kropką przed częścią dziesiętną",
  "number.inexact": "Wpisz liczbę o mniejszej liczbie cyfr",

  "text.invalid_character": "Wpisz tekst ponownie, ponieważ zawiera uszkodzony znak",
} satisfies Family;
