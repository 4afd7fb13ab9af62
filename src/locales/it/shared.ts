import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { quoted, size, write } from "./wording.js";

const KINDS = {
  text: "un testo",
  number: "un numero",
  boolean: "vero o falso",
  date: "una data",
  list: "un elenco",
  object: "un gruppo di campi",
  file: "un file",
};

const kind = (name: string): string => select(KINDS, name) ?? "un altro tipo di dati";
const errors = (count: number): string => write.counted(count, { one: "errore", other: "errori" });

/** The messages that any parser can give, and those of plain fields. */
export const shared = {
  required: "Compila questo campo",
  wrong_type: ({ expected, received }) => `Inserisci ${kind(expected)}, non ${kind(received)}`,
  wrong_shape: "Invia i dati completi",
  too_long: ({ max, unit }) => `Inserisci al massimo ${size(max, unit)}`,
  too_many_issues: ({ max }) => `Correggi ${errors(max)} per vedere gli altri`,
  depends_on_field: ({ other }) => `Correggi prima il campo ${quoted(other)}`,
  too_deep: ({ max }) => `Annida i dati per non più di ${write.counted(max, { one: "livello", other: "livelli" })}`,

  "boolean.invalid": "Rispondi sì o no",
  "choice.unknown": ({ choices }) => `Scegli ${write.choices(choices) ?? "una delle opzioni"}`,
  "object.unknown_key": "Rimuovi questo campo, perché non è previsto",

  "number.invalid": "Inserisci un numero, ad esempio 12 o 3.5",
  "number.separator": ({ example }) =>
    example
      ? `Scrivi il numero nella forma ${write.value(example)}`
      : "Scrivi il numero senza virgole né spazi, con un punto prima dei decimali",
  "number.inexact": "Inserisci un numero con meno cifre",
  "number.ambiguous": ({ inTable }) =>
    inTable
      ? "Il separatore può indicare le migliaia o i decimali: imposta l’opzione «locale» della tabella"
      : "Il separatore può indicare le migliaia o i decimali: scrivi le migliaia senza separatore o usa meno decimali",

  "text.invalid_character": "Digita di nuovo il testo, perché contiene un carattere danneggiato",

  "record.duplicate_key": "Rimuovi questa voce, perché una precedente ha la stessa chiave",

  "digits.scientific_notation":
    "Inserisci tutte le cifre, perché un foglio di calcolo ha abbreviato questo numero con un esponente (E+)",

  "check_digits.mismatch":
    "Verifica che il numero non contenga errori di battitura, perché le cifre di controllo non corrispondono",

  "hex.invalid_character": ({ example }) =>
    `Usa solo le cifre da 0 a 9 e le lettere dalla a alla f, ad esempio ${write.value(example)}`,
  "hex.wrong_length": ({ length, example }) =>
    `Inserisci esattamente ${write.value(length)} tra cifre e lettere, ad esempio ${write.value(example)}`,
  "hex.wrong_grouping": ({ example }) => `Raggruppa i caratteri come in ${write.value(example)}`,
} satisfies Family;
