import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about web and network addresses. */
export const network = {
  "url.missing_scheme": "Empiece la dirección por https://",
  "url.wrong_scheme": "Introduzca una dirección web que empiece por https:// o http://",
  "url.malformed_scheme": "Empiece la dirección con un solo https:// o http://",
  "url.https_required": "Use una dirección que empiece por https://",
  "url.space": "Quite los espacios de la dirección",
  "url.invisible_character": "Vuelva a escribir la dirección, ya que contiene un carácter invisible",
  "url.backslash": "Use / en lugar de \\",
  "url.credentials": "Introduzca una dirección web sin usuario, contraseña ni @ antes del dominio",
  "url.missing_host": "Añada el dominio, como en https://example.com",
  "url.host_character": "Use solo letras, dígitos, guiones y puntos en el dominio",
  "url.host_empty_label": "Quite el punto que sobra en el dominio",
  "url.host_hyphen": "Quite el guion que está al principio o al final de una parte del dominio",
  "url.host_too_long": "Acorte el dominio a 253 caracteres como máximo, con no más de 63 entre un punto y otro",
  "url.host_idn": "Revise cómo está escrito el dominio internacional",
  "url.host_dotless": "Añada la terminación del dominio, como .com",
  "url.host_ending": "Termine el dominio con dos o más letras, como .com",
  "url.invalid_ip": "Escriba la dirección IP con el formato 192.0.2.1 o [2001:db8::1]",
  "url.invalid_port": "Use un puerto entre 1 y 65535 después de los dos puntos",
  "url.not_public": "Introduzca una dirección pública de internet",

  "ip.invalid_v4": "Introduzca cuatro números separados por puntos, como en 192.0.2.1",
  "ip.invalid_v6": "Introduzca ocho grupos de dígitos hexadecimales, o menos con un solo ::, como en 2001:db8::1",
  "ip.invalid_character": "Introduzca una dirección IP, como 192.0.2.1 o 2001:db8::1",
  "ip.out_of_range": "Use números entre 0 y 255",
  "ip.leading_zeros": "Quite los ceros iniciales de cada número",
  "ip.port": "Introduzca la dirección sin el puerto",
  "ip.brackets": "Introduzca la dirección sin corchetes",
  "ip.prefix": "Introduzca una sola dirección, sin barra ni longitud de prefijo",
  "ip.zone": "Introduzca la dirección sin el % ni la zona",
  "ip.invalid_zone": "Indique una interfaz de red después del %, como en fe80::1%eth0",
  "ip.wrong_version": ({ version }) => `Introduzca una dirección IPv${write.value(version)}`,

  "ip_network.missing_prefix": "Añada una / y la longitud del prefijo, como en 192.0.2.0/24 o 2001:db8::/32",
  "ip_network.invalid_prefix": ({ max }) =>
    `Introduzca una longitud de prefijo entre 0 y ${write.value(max)} después de la /`,
  "ip_network.host_bits": "Introduzca la primera dirección de la red, como 192.0.2.0/24 en lugar de 192.0.2.1/24",
} satisfies Family;
