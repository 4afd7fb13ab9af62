import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { inCountry, write } from "./wording.js";

const NAME_PARTS = {
  title: "el tratamiento",
  first: "el nombre",
  middle: "el segundo nombre",
  last: "el apellido",
  suffix: "el sufijo del nombre",
};

/** The messages about email addresses, phone numbers and names. */
export const contact = {
  "email.missing_at": "Añada la @, como en nombre@example.com",
  "email.multiple_at": "Introduzca una sola dirección, con una sola @",
  "email.display_name": "Introduzca solo la dirección, sin el nombre ni los signos < y >",
  "email.space": "Quite los espacios de la dirección",
  "email.invisible_character": "Vuelva a escribir la dirección, ya que contiene un carácter invisible",
  "email.non_ascii": "Use una dirección sin tildes, eñes ni letras no latinas",
  "email.too_long": "Use una dirección de 254 caracteres como máximo, o menos si tiene acentos o letras no latinas",
  "email.missing_local_part": "Añada la parte anterior a la @",
  "email.local_part_character": "Quite los caracteres no permitidos antes de la @, como comas, comillas y paréntesis",
  "email.local_part_too_long":
    "Use como máximo 64 caracteres antes de la @, o menos si hay acentos o letras no latinas",
  "email.quoted_local_part": "Quite las comillas",
  "email.consecutive_dots": "Quite uno de los dos puntos consecutivos",
  "email.misplaced_dot": "Quite el punto que está al principio, al final o junto a la @",
  "email.missing_domain": "Añada el dominio después de la @, como en nombre@example.com",
  "email.domain_character": "Use solo letras, dígitos, guiones y puntos después de la @",
  "email.domain_hyphen": "Quite el guion que está al principio o al final de una parte del dominio",
  "email.domain_too_long": "Acorte el dominio a 253 caracteres como máximo, con no más de 63 entre un punto y otro",
  "email.domain_idn": "Revise cómo está escrito el dominio internacional",
  "email.domain_dotless": "Añada la terminación del dominio, como .com",
  "email.domain_ending": "Termine el dominio con dos o más letras, como .com",
  "email.ip_domain": "Use un nombre de dominio después de la @, no una dirección IP",
  "email.invalid_ip_domain": "Escriba la dirección IP con el formato [192.0.2.1] o [IPv6:2001:db8::1]",
  "email.mailto": "Quite mailto: del principio de la dirección",
  "email.pasted_punctuation":
    "Quite o vuelva a escribir las comillas tipográficas, rayas, viñetas y signos de ancho completo antes de la @",

  "phone.letters": "Introduzca solo el número, sin letras ni palabras",
  "phone.invalid_character": "Use solo dígitos del 0 al 9, espacios, guiones, puntos, barras y paréntesis",
  "phone.misplaced_plus": "Use un solo +, al principio del número",
  "phone.invalid_extension": "Escriba la extensión después del número, como en ext. 12",
  "phone.country_required": "Empiece el número con + y el código del país",
  "phone.unknown_country": "Elija un país válido para este número",
  "phone.unknown_calling_code": "Revise el código de país al principio del número",
  "phone.too_short": ({ country }) =>
    `Añada los dígitos que faltan, ya que el número es demasiado corto${inCountry(country)}`,
  "phone.too_long": ({ country }) =>
    `Quite los dígitos que sobran, ya que el número es demasiado largo${inCountry(country)}`,
  "phone.wrong_length": ({ country }) => `Compruebe si al número le falta o le sobra algún dígito${inCountry(country)}`,
  "phone.invalid_start": ({ country }) =>
    `Revise los primeros dígitos, ya que ningún número empieza así${inCountry(country)}`,
  "phone.unassigned": ({ country }) => `Revise los dígitos, ya que este número no está asignado${inCountry(country)}`,
  "phone.country_not_allowed": ({ allowedCountries, country }) => {
    const countries = write.countries(allowedCountries);
    const actual = country ? `, ya que este es de otro (${write.country(country)})` : "";
    return `Introduzca un número de un país admitido${countries ? ` (${countries})` : ""}${actual}`;
  },
  "phone.not_e164": "Guarde el número como + y sus dígitos, con la extensión, si la hay, después de ;ext=",
  "phone.multiple": "Introduzca un solo número, sin un segundo número ni otra terminación",
  "phone.ambiguous":
    "Empiece el número con + si sus primeros dígitos son el código del país; si no, añada + y ese código",
  "phone.trunk_prefix_required": ({ prefix }) =>
    `Introduzca el número completo, empezando por ${write.value(prefix)} y el código de área, si lo hay`,
  "phone.scientific_notation":
    "Introduzca todos los dígitos, ya que una hoja de cálculo ha abreviado este número con un exponente (E+)",

  "name.missing_name": "Introduzca un nombre o un apellido",
  "name.no_letter": "Use al menos una letra",
  "name.angle_bracket": "Quite los signos < y >",
  "name.invisible_character": "Vuelva a escribir el texto, ya que contiene un carácter invisible",
  "name.missing_part": ({ part }) => `Añada ${select(NAME_PARTS, part) ?? "la parte del nombre que falta"}`,
  "name.multiple": "Introduzca el nombre de una sola persona",
  "name.comma_required": "Escriba el apellido, una coma y el nombre, como en García, Ana",
  "name.unexpected_comma": "Escriba primero el nombre y después el apellido, sin coma",
} satisfies Family;
