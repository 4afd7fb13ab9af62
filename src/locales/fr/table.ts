import type { Family } from "../pack-of.js";
import { size, write } from "./wording.js";

/** The messages about CSV files and spreadsheets. */
export const table = {
  "table.empty": "Choisissez un fichier qui contient un en-tête et des lignes",
  "table.workbook":
    "Ce fichier est un classeur (.xlsx, .xls ou .ods) ou une archive ZIP\u00a0: enregistrez la feuille au format CSV",
  "table.not_text": "Choisissez un fichier CSV, car celui-ci n’est pas un fichier texte",
  "table.unreadable": ({ cause }) => `Le fichier n’a pas pu être lu jusqu’à la fin (${write.value(cause)})`,
  "table.no_header": "Ajoutez une ligne d’en-tête avec le nom des colonnes",
  "table.too_many_columns": ({ max }) =>
    `Utilisez au maximum ${write.counted(max, { one: "colonne", many: "de colonnes", other: "colonnes" })}`,
  "table.missing_column": "Ajoutez une colonne pour ce champ",
  "table.duplicate_column": ({ columns }) =>
    `Ne gardez qu’une des colonnes ${write.all(columns)}, car elles correspondent au même champ`,
  "table.too_many_cells": ({ max }) =>
    `La ligne a plus de cellules que l’en-tête (${write.number(max)})\u00a0: supprimez celles en trop ou mettez entre guillemets celles qui contiennent le séparateur`,
  "table.broken_quote": "Fermez le guillemet à la fin de la cellule et doublez ceux qu’elle contient",
  "table.row_too_long": ({ max }) => `Utilisez au maximum ${size(max, "characters")} par ligne`,
  "table.wrong_encoding": "Retapez les caractères endommagés ou enregistrez le fichier en UTF-8",
  "table.sheet_error": "Saisissez la valeur, car le tableur a enregistré une erreur à sa place",
  "table.ambiguous_date":
    "Le jour ou le mois peut venir en premier\u00a0: commencez par l’année ou définissez l’option «\u00a0locale\u00a0» du tableau",
  "table.other_date_order": "Écrivez le jour et le mois dans le même ordre que dans le reste de la colonne",
  "table.other_decimal_sign": "Utilisez le même séparateur décimal que dans le reste de la colonne",
} satisfies Family;
