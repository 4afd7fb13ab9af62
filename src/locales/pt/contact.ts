import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { inCountry, write } from "./wording.js";

const NAME_PARTS = {
  title: "a forma de tratamento",
  first: "o nome",
  middle: "o nome do meio",
  last: "o sobrenome",
  suffix: "o sufixo do nome",
};

/** The messages about email addresses, phone numbers and names. */
export const contact = {
  "email.missing_at": "Adicione o @, como em nome@example.com",
  "email.multiple_at": "Informe um único endereço, com apenas um @",
  "email.display_name": "Informe apenas o endereço, sem o nome e sem os sinais < e >",
  "email.space": "Remova os espaços do endereço",
  "email.invisible_character": "Digite o endereço novamente, pois ele contém um caractere invisível",
  "email.non_ascii": "Use um endereço sem acentos, cedilha ou letras não latinas",
  "email.too_long": "Use um endereço de no máximo 254 caracteres, ou menos se tiver acentos ou letras não latinas",
  "email.missing_local_part": "Adicione a parte antes do @",
  "email.local_part_character": "Remova os caracteres não permitidos antes do @, como vírgulas, aspas e parênteses",
  "email.local_part_too_long":
    "Use no máximo 64 caracteres antes do @, ou menos se houver acentos ou letras não latinas",
  "email.quoted_local_part": "Remova as aspas",
  "email.consecutive_dots": "Remova um dos dois pontos consecutivos",
  "email.misplaced_dot": "Remova o ponto que está no início, no fim ou ao lado do @",
  "email.missing_domain": "Adicione o domínio depois do @, como em nome@example.com",
  "email.domain_character": "Use apenas letras, dígitos, hifens e pontos depois do @",
  "email.domain_hyphen": "Remova o hífen que está no início ou no fim de uma parte do domínio",
  "email.domain_too_long": "Encurte o domínio para no máximo 253 caracteres, com até 63 entre um ponto e outro",
  "email.domain_idn": "Confira a grafia do domínio internacional",
  "email.domain_dotless": "Adicione a terminação do domínio, como .com",
  "email.domain_ending": "Termine o domínio com duas ou mais letras, como .com",
  "email.ip_domain": "Use um nome de domínio depois do @, e não um endereço IP",
  "email.invalid_ip_domain": "Escreva o endereço IP no formato [192.0.2.1] ou [IPv6:2001:db8::1]",
  "email.mailto": "Remova mailto: do início do endereço",
  "email.pasted_punctuation":
    "Remova ou digite novamente aspas curvas, travessões, marcadores e sinais de largura total antes do @",

  "phone.letters": "Informe apenas o número, sem letras ou palavras",
  "phone.invalid_character": "Use apenas dígitos de 0 a 9, espaços, hifens, pontos, barras e parênteses",
  "phone.misplaced_plus": "Use apenas um +, no início do número",
  "phone.invalid_extension": "Escreva o ramal depois do número, como em ext. 12",
  "phone.country_required": "Comece o número com + e o código do país",
  "phone.unknown_country": "Escolha um país válido para este número",
  "phone.unknown_calling_code": "Confira o código do país no início do número",
  "phone.too_short": ({ country }) =>
    `Adicione os dígitos que faltam, pois o número é curto demais${inCountry(country)}`,
  "phone.too_long": ({ country }) => `Remova os dígitos a mais, pois o número é longo demais${inCountry(country)}`,
  "phone.wrong_length": ({ country }) => `Confira se falta ou sobra algum dígito no número${inCountry(country)}`,
  "phone.invalid_start": ({ country }) =>
    `Confira os primeiros dígitos, pois nenhum número começa assim${inCountry(country)}`,
  "phone.unassigned": ({ country }) => `Confira os dígitos, pois este número não foi atribuído${inCountry(country)}`,
  "phone.country_not_allowed": ({ allowedCountries, country }) => {
    const countries = write.countries(allowedCountries);
    const actual = country ? `, pois este pertence a outro (${write.country(country)})` : "";
    return `Informe um número de um país aceito${countries ? ` (${countries})` : ""}${actual}`;
  },
  "phone.not_e164": "Armazene o número como + e seus dígitos, com o ramal, se houver, depois de ;ext=",
  "phone.multiple": "Informe um único número, sem um segundo número ou outro final",
  "phone.ambiguous":
    "Comece o número com + se os primeiros dígitos forem o código do país; caso contrário, adicione + e esse código",
  "phone.trunk_prefix_required": ({ prefix }) =>
    `Informe o número completo, começando com ${write.value(prefix)} e o código de área, se houver`,
  "phone.scientific_notation": "Informe todos os dígitos, pois uma planilha abreviou este número com um expoente (E+)",

  "name.missing_name": "Informe um nome ou sobrenome",
  "name.no_letter": "Use pelo menos uma letra",
  "name.angle_bracket": "Remova os sinais < e >",
  "name.invisible_character": "Digite o texto novamente, pois ele contém um caractere invisível",
  "name.missing_part": ({ part }) => `Adicione ${select(NAME_PARTS, part) ?? "a parte do nome que falta"}`,
  "name.multiple": "Informe o nome de uma única pessoa",
  "name.comma_required": "Escreva o sobrenome, uma vírgula e o nome, como em Silva, Maria",
  "name.unexpected_comma": "Escreva primeiro o nome e depois o sobrenome, sem vírgula",
} satisfies Family;
