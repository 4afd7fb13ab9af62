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

  "boolean.invalid": "Escolha sim ou não",
  "choice.unknown": ({ choices }) => `Escolha ${write.choices(choices) ?? "uma das opções"}`,
  "object.unknown_key": "Remova este campo, pois ele não foi solicitado",

  "number.invalid": "Informe um número, como 12 ou 3.5",
  "number.separator": ({ example }) =>
    example
      ? `Escreva o número como em ${write.value(example)}`
      : "Escreva o número sem separador de milhares e com ponto antes das casas decimais",
  "number.inexact": "Informe um número com menos dígitos",

  "text.invalid_character": "Digite o texto novamente, pois ele contém um caractere corrompido",
} satisfies Family;
