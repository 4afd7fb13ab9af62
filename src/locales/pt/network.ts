import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about web and network addresses. */
export const network = {
  "url.missing_scheme": "Comece o endereço com https://",
  "url.wrong_scheme": "Informe um endereço da web que comece com https:// ou http://",
  "url.malformed_scheme": "Comece o endereço com um único https:// ou http://",
  "url.https_required": "Use um endereço que comece com https://",
  "url.space": "Remova os espaços do endereço",
  "url.invisible_character": "Digite o endereço novamente, pois ele contém um caractere invisível",
  "url.backslash": "Use / em vez de \\",
  "url.credentials": "Informe um endereço da web sem usuário, senha ou @ antes do domínio",
  "url.missing_host": "Adicione o domínio, como em https://example.com",
  "url.host_character": "Use apenas letras, dígitos, hifens e pontos no domínio",
  "url.host_empty_label": "Remova o ponto a mais do domínio",
  "url.host_hyphen": "Remova o hífen que está no início ou no fim de uma parte do domínio",
  "url.host_too_long": "Encurte o domínio para no máximo 253 caracteres, com até 63 entre um ponto e outro",
  "url.host_idn": "Confira a grafia do domínio internacional",
  "url.host_dotless": "Adicione a terminação do domínio, como .com",
  "url.host_ending": "Termine o domínio com duas ou mais letras, como .com",
  "url.invalid_ip": "Escreva o endereço IP no formato 192.0.2.1 ou [2001:db8::1]",
  "url.invalid_port": "Use uma porta entre 1 e 65535 depois dos dois-pontos",
  "url.not_public": "Informe um endereço público da internet",

  "ip.invalid_v4": "Informe quatro números separados por pontos, como em 192.0.2.1",
  "ip.invalid_v6": "Informe oito grupos de dígitos hexadecimais, ou menos com um único ::, como em 2001:db8::1",
  "ip.invalid_character": "Informe um endereço IP, como 192.0.2.1 ou 2001:db8::1",
  "ip.out_of_range": "Use números entre 0 e 255",
  "ip.leading_zeros": "Remova os zeros à esquerda de cada número",
  "ip.port": "Informe o endereço sem a porta",
  "ip.brackets": "Informe o endereço sem colchetes",
  "ip.prefix": "Informe um único endereço, sem a barra e o tamanho do prefixo",
  "ip.zone": "Informe o endereço sem o % e a zona",
  "ip.invalid_zone": "Informe uma interface de rede depois do %, como em fe80::1%eth0",
  "ip.wrong_version": ({ version }) => `Informe um endereço IPv${write.value(version)}`,

  "ip_network.missing_prefix": "Adicione uma / e o tamanho do prefixo, como em 192.0.2.0/24 ou 2001:db8::/32",
  "ip_network.invalid_prefix": ({ max }) => `Informe um tamanho de prefixo entre 0 e ${write.value(max)} depois da /`,
  "ip_network.host_bits": "Informe o primeiro endereço da rede, como 192.0.2.0/24 em vez de 192.0.2.1/24",
} satisfies Family;
