import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about web and network addresses. */
export const network = {
  "url.missing_scheme": "Beginnen Sie die Adresse mit https://",
  "url.wrong_scheme": "Geben Sie eine Webadresse ein, die mit https:// oder http:// beginnt",
  "url.malformed_scheme": "Beginnen Sie die Adresse mit genau einem https:// oder http://",
  "url.https_required": "Verwenden Sie eine Adresse, die mit https:// beginnt",
  "url.space": "Entfernen Sie die Leerzeichen aus der Adresse",
  "url.invisible_character": "Tippen Sie die Adresse neu ein, da sie ein unsichtbares Zeichen enthält",
  "url.backslash": "Verwenden Sie / statt \\",
  "url.credentials": "Geben Sie eine Webadresse ohne Benutzernamen, Passwort und @-Zeichen vor der Domain ein",
  "url.missing_host": "Ergänzen Sie die Domain, z. B. https://example.com",
  "url.host_character": "Verwenden Sie in der Domain nur Buchstaben, Ziffern, Bindestriche und Punkte",
  "url.host_empty_label": "Entfernen Sie den überzähligen Punkt aus der Domain",
  "url.host_hyphen": "Entfernen Sie den Bindestrich am Anfang oder Ende eines Teils der Domain",
  "url.host_too_long": "Kürzen Sie die Domain auf höchstens 253 Zeichen, mit höchstens 63 zwischen zwei Punkten",
  "url.host_idn": "Prüfen Sie die Schreibweise der internationalen Domain",
  "url.host_dotless": "Ergänzen Sie die Endung der Domain, z. B. .com",
  "url.host_ending": "Verwenden Sie eine Domain-Endung aus mindestens zwei Buchstaben, z. B. .com",
  "url.invalid_ip": "Schreiben Sie die IP-Adresse in der Form 192.0.2.1 oder [2001:db8::1]",
  "url.invalid_port": "Geben Sie nach dem Doppelpunkt einen Port von 1 bis 65535 an",
  "url.not_public": "Geben Sie eine Adresse im öffentlichen Internet ein",

  "ip.invalid_v4": "Geben Sie vier durch Punkte getrennte Zahlen ein, z. B. 192.0.2.1",
  "ip.invalid_v6": "Geben Sie acht Gruppen von Hexadezimalziffern ein oder weniger mit einem ::, z. B. 2001:db8::1",
  "ip.invalid_character": "Geben Sie eine IP-Adresse ein, z. B. 192.0.2.1 oder 2001:db8::1",
  "ip.out_of_range": "Verwenden Sie Zahlen von 0 bis 255",
  "ip.leading_zeros": "Entfernen Sie die führenden Nullen jeder Zahl",
  "ip.port": "Geben Sie die Adresse ohne Port ein",
  "ip.brackets": "Geben Sie die Adresse ohne eckige Klammern ein",
  "ip.prefix": "Geben Sie eine einzelne Adresse ein, ohne Schrägstrich und Präfixlänge",
  "ip.zone": "Geben Sie die Adresse ohne % und Zone ein",
  "ip.invalid_zone": "Geben Sie nach dem % eine Netzwerkschnittstelle an, z. B. fe80::1%eth0",
  "ip.wrong_version": ({ version }) => `Geben Sie eine IPv${write.value(version)}-Adresse ein`,

  "ip_network.missing_prefix": "Ergänzen Sie einen / und die Präfixlänge, z. B. 192.0.2.0/24 oder 2001:db8::/32",
  "ip_network.invalid_prefix": ({ max }) => `Geben Sie nach dem / eine Präfixlänge von 0 bis ${write.value(max)} ein`,
  "ip_network.host_bits": "Geben Sie die erste Adresse des Netzes ein, z. B. 192.0.2.0/24 statt 192.0.2.1/24",
} satisfies Family;
