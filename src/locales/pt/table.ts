import type { Family } from "../pack-of.js";
import { size, write } from "./wording.js";

/** The messages about CSV files and spreadsheets. */
export const table = {
  "table.empty": "Escolha um arquivo que tenha cabeçalho e linhas",
  "table.workbook":
    "Este arquivo é uma pasta de trabalho (.xlsx, .xls ou .ods) ou um arquivo ZIP: salve a planilha como CSV",
  "table.not_text": "Escolha um arquivo CSV, pois este não é de texto",
  "table.unreadable": ({ cause }) => `Não foi possível ler o arquivo até o fim (${write.value(cause)})`,
  "table.no_header": "Adicione uma linha de cabeçalho com os nomes das colunas",
  "table.too_many_columns": ({ max }) =>
    `Use no máximo ${write.counted(max, { one: "coluna", many: "de colunas", other: "colunas" })}`,
  "table.missing_column": "Adicione uma coluna para este campo",
  "table.duplicate_column": ({ columns }) =>
    `Mantenha apenas uma das colunas ${write.all(columns)}, pois elas correspondem ao mesmo campo`,
  "table.too_many_cells": ({ max }) =>
    `A linha tem mais células que o cabeçalho (${write.number(max)}): remova as excedentes ou coloque entre aspas as que contêm o separador`,
  "table.broken_quote": "Feche as aspas no fim da célula e duplique as que houver dentro dela",
  "table.row_too_long": ({ max }) => `Use no máximo ${size(max, "characters")} por linha`,
  "table.wrong_encoding": "Digite novamente os caracteres corrompidos ou salve o arquivo como UTF-8",
  "table.sheet_error": "Informe o valor, pois a planilha salvou um erro no lugar dele",
  "table.ambiguous_date": "O dia ou o mês pode vir primeiro: comece pelo ano ou defina a opção locale da tabela",
  "table.other_date_order": "Escreva o dia e o mês na mesma ordem do restante da coluna",
  "table.other_decimal_sign": "Use o mesmo separador decimal do restante da coluna",
} satisfies Family;
