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
  too_deep: ({ max }) =>
    `Ogranicz zagnieżdżenie danych do ${write.counted(max, { one: "poziomu", other: "poziomów" })}`,

  "boolean.invalid": "Wybierz „tak” lub „nie”",
  "choice.unknown": ({ choices }) => `Wybierz ${write.choices(choices) ?? "jedną z opcji"}`,
  "object.unknown_key": "Usuń to pole, ponieważ nie jest przewidziane",

  "number.invalid": "Wpisz liczbę, np. 12 lub 3.5",
  "number.separator": ({ example }) =>
    example
      ? `Zapisz liczbę w formacie ${write.value(example)}`
      : "Zapisz liczbę bez przecinków i spacji, z kropką przed częścią dziesiętną",
  "number.inexact": "Wpisz liczbę o mniejszej liczbie cyfr",
  "number.ambiguous": ({ inTable }) =>
    inTable
      ? "Separator może oddzielać tysiące lub część dziesiętną: ustaw opcję locale tabeli"
      : "Separator może oddzielać tysiące lub część dziesiętną: zapisz tysiące bez niego albo podaj mniej miejsc dziesiętnych",

  "text.invalid_character": "Wpisz tekst ponownie, ponieważ zawiera uszkodzony znak",

  "record.duplicate_key": "Usuń ten wpis, ponieważ wcześniejszy ma ten sam klucz",

  "digits.scientific_notation":
    "Wpisz wszystkie cyfry, ponieważ arkusz kalkulacyjny skrócił ten numer do postaci wykładniczej (E+)",

  "check_digits.mismatch": "Sprawdź, czy w numerze nie ma pomyłki, ponieważ cyfry kontrolne się nie zgadzają",

  "hex.invalid_character": ({ example }) => `Użyj tylko cyfr od 0 do 9 i liter od a do f, np. ${write.value(example)}`,
  "hex.wrong_length": ({ length, example }) =>
    `Wpisz dokładnie ${size(length, "characters")}, nie licząc separatorów, np. ${write.value(example)}`,
  "hex.wrong_grouping": ({ example }) => `Pogrupuj znaki tak jak w przykładzie: ${write.value(example)}`,
} satisfies Family;
