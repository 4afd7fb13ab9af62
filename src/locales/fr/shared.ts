import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { quoted, size, write } from "./wording.js";

const KINDS = {
  text: "du texte",
  number: "un nombre",
  boolean: "vrai ou faux",
  date: "une date",
  list: "une liste",
  object: "un groupe de champs",
  file: "un fichier",
};

const kind = (name: string): string => select(KINDS, name) ?? "un autre type de données";

/** The messages that any parser can give, and those of plain fields. */
export const shared = {
  required: "Renseignez ce champ",
  wrong_type: ({ expected, received }) => `Saisissez ${kind(expected)}, et non ${kind(received)}`,
  wrong_shape: "Envoyez les données complètes",
  too_long: ({ max, unit }) => `Saisissez au maximum ${size(max, unit)}`,
  too_many_issues: ({ max }) =>
    `Corrigez ${write.counted(max, { one: "erreur", other: "erreurs" })} pour voir les suivantes`,
  depends_on_field: ({ other }) => `Corrigez d’abord ${quoted(other)}`,
  too_deep: ({ max }) =>
    `Imbriquez les données sur ${write.counted(max, { one: "niveau", other: "niveaux" })} au maximum`,

  "boolean.invalid": "Choisissez oui ou non",
  "choice.unknown": ({ choices }) => `Choisissez ${write.choices(choices) ?? "l’une des options"}`,
  "object.unknown_key": "Supprimez ce champ, car il n’est pas demandé",

  "number.invalid": "Saisissez un nombre, par exemple 12 ou 3.5",
  "number.separator": ({ example }) =>
    example
      ? `Écrivez le nombre sous la forme ${write.value(example)}`
      : "Écrivez le nombre sans virgule ni espace, avec un point avant les décimales",
  "number.inexact": "Saisissez un nombre comportant moins de chiffres",
  "number.ambiguous": ({ inTable }) =>
    inTable
      ? "Le séparateur peut marquer les milliers ou les décimales\u00a0: définissez l’option «\u00a0locale\u00a0» du tableau"
      : "Le séparateur peut marquer les milliers ou les décimales\u00a0: écrivez les milliers sans séparateur ou mettez moins de décimales",

  "text.invalid_character": "Retapez le texte, car il contient un caractère endommagé",

  "record.duplicate_key": "Supprimez cette entrée, car une précédente a la même clé",

  "digits.scientific_notation": "Saisissez tous les chiffres, car un tableur a abrégé ce numéro avec un exposant (E+)",

  "check_digits.mismatch": "Vérifiez la saisie du numéro, car sa clé de contrôle ne correspond pas",

  "hex.invalid_character": ({ example }) =>
    `Utilisez uniquement les chiffres de 0 à 9 et les lettres de a à f, par exemple ${write.value(example)}`,
  "hex.wrong_length": ({ length, example }) =>
    `Saisissez exactement ${write.value(length)} chiffres et lettres, par exemple ${write.value(example)}`,
  "hex.wrong_grouping": ({ example }) => `Groupez les caractères comme dans ${write.value(example)}`,
} satisfies Family;
