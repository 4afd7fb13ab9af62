import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { quoted, size, write } from "./wording.js";

const KINDS = {
  text: "um texto",
  number: "um número",
  boolean: "verdadeiro ou falso",
  date: "uma data",
  list: "uma lista",
  object: "um grupo de campos",
  file: "um arquivo",
};

const kind = (name: string): string => select(KINDS, name) ?? "outro tipo de dado";

/** The messages that any parser can give, and those of plain fields. */
export const shared = {
  required: "Preencha este campo",
  wrong_type: ({ expected, received }) => `Informe ${kind(expected)}, e não ${kind(received)}`,
  wrong_shape: "Envie os dados completos",
  too_long: ({ max, unit }) => `Use no máximo ${size(max, unit)}`,
  too_many_issues: ({ max }) => `Corrija ${write.counted(max, { one: "erro", other: "erros" })} para ver os demais`,
  depends_on_field: ({ other }) => `Corrija primeiro ${quoted(other)}`,
  too_deep: ({ max }) => `Aninhe os dados em no máximo ${write.counted(max, { one: "nível", other: "níveis" })}`,

  "boolean.invalid": "Escolha sim ou não",
  "choice.unknown": ({ choices }) => `Escolha ${write.choices(choices) ?? "uma das opções"}`,
  "object.unknown_key": "Remova este campo, pois ele não foi solicitado",

  "number.invalid": "Informe um número, como 12 ou 3.5",
  "number.separator": ({ example }) =>
    example
      ? `Escreva o número como em ${write.value(example)}`
      : "Escreva o número sem separador de milhares e com ponto antes das casas decimais",
  "number.inexact": "Informe um número com menos dígitos",
  "number.ambiguous": ({ inTable }) =>
    inTable
      ? "O separador pode indicar milhares ou decimais: defina a opção locale da tabela"
      : "O separador pode indicar milhares ou decimais: escreva os milhares sem ele ou use menos casas decimais",

  "text.invalid_character": "Digite o texto novamente, pois ele contém um caractere corrompido",

  "record.duplicate_key": "Remova esta entrada, pois uma anterior tem a mesma chave",

  "digits.scientific_notation": "Informe todos os dígitos, pois uma planilha abreviou este número com um expoente (E+)",

  "check_digits.mismatch": "Verifique se há erro de digitação no número, pois os dígitos verificadores não conferem",

  "hex.invalid_character": ({ example }) =>
    `Use apenas os dígitos de 0 a 9 e as letras de a até f, como em ${write.value(example)}`,
  "hex.wrong_length": ({ length, example }) =>
    `Informe exatamente ${write.value(length)} dígitos e letras, como em ${write.value(example)}`,
  "hex.wrong_grouping": ({ example }) => `Agrupe os caracteres como em ${write.value(example)}`,
} satisfies Family;
