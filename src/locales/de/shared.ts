import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { quoted, size, write } from "./wording.js";

// In the accusative.
const KINDS = {
  text: "Text",
  number: "eine Zahl",
  boolean: "einen Wahrheitswert",
  date: "ein Datum",
  list: "eine Liste",
  object: "eine Gruppe von Feldern",
  file: "eine Datei",
};

const kind = (name: string): string => select(KINDS, name) ?? "Daten anderer Art";

/** The messages that any parser can give, and those of plain fields. */
export const shared = {
  required: "Füllen Sie dieses Feld aus",
  wrong_type: ({ expected, received }) => `Geben Sie ${kind(expected)} ein, nicht ${kind(received)}`,
  wrong_shape: "Senden Sie die Daten vollständig",
  too_long: ({ max, unit }) => `Geben Sie höchstens ${size(max, unit)} ein`,
  too_many_issues: ({ max }) => `Korrigieren Sie ${write.number(max)} Fehler, um die übrigen zu sehen`,
  depends_on_field: ({ other }) => `Korrigieren Sie zuerst ${quoted(other)}`,
  too_deep: ({ max }) =>
    `Verschachteln Sie die Daten höchstens ${write.counted(max, { one: "Ebene", other: "Ebenen" })} tief`,

  "boolean.invalid": "Wählen Sie Ja oder Nein",
  "choice.unknown": ({ choices }) => `Wählen Sie ${write.choices(choices) ?? "eine der Optionen"}`,
  "object.unknown_key": "Entfernen Sie dieses Feld, da es nicht vorgesehen ist",

  "number.invalid": "Geben Sie eine Zahl ein, z. B. 12 oder 3.5",
  "number.separator": ({ example }) =>
    example
      ? `Schreiben Sie die Zahl in der Form ${write.value(example)}`
      : "Schreiben Sie die Zahl ohne Tausendertrennzeichen und mit Dezimalpunkt statt Komma",
  "number.inexact": "Geben Sie eine Zahl mit weniger Stellen ein",
  "number.ambiguous": ({ inTable }) =>
    inTable
      ? "Das Trennzeichen kann Tausender oder Dezimalstellen abtrennen: Legen Sie für die Tabelle die Option locale fest"
      : "Das Trennzeichen ist mehrdeutig: Schreiben Sie Tausender ohne Trennzeichen oder verwenden Sie weniger Dezimalstellen",

  "text.invalid_character": "Tippen Sie den Text neu ein, da er ein beschädigtes Zeichen enthält",

  "record.duplicate_key": "Entfernen Sie diesen Eintrag, da ein früherer denselben Schlüssel hat",

  "digits.scientific_notation":
    "Geben Sie alle Ziffern ein, da eine Tabellenkalkulation die Nummer mit einem Exponenten (E+) gekürzt hat",

  "check_digits.mismatch": "Prüfen Sie die Nummer auf Tippfehler, da die Prüfziffern nicht stimmen",

  "hex.invalid_character": ({ example }) =>
    `Verwenden Sie nur die Ziffern 0 bis 9 und die Buchstaben a bis f, z. B. ${write.value(example)}`,
  "hex.wrong_length": ({ length, example }) =>
    `Geben Sie genau ${write.value(length)} Ziffern und Buchstaben ein, z. B. ${write.value(example)}`,
  "hex.wrong_grouping": ({ example }) => `Gruppieren Sie die Zeichen wie in ${write.value(example)}`,
} satisfies Family;
