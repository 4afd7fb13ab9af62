import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about web and network addresses. */
export const network = {
  "url.missing_scheme": "Begin het adres met https://",
  "url.wrong_scheme": "Vul een webadres in dat begint met https:// of http://",
  "url.malformed_scheme": "Begin het adres met precies één keer https:// of http://",
  "url.https_required": "Gebruik een adres dat begint met https://",
  "url.space": "Verwijder de spaties uit het adres",
  "url.invisible_character": "Typ het adres opnieuw, want er staat een onzichtbaar teken in",
  "url.backslash": "Gebruik / in plaats van \\",
  "url.credentials": "Vul een webadres in zonder gebruikersnaam, wachtwoord of @-teken voor het domein",
  "url.missing_host": "Voeg het domein toe, bijvoorbeeld https://example.com",
  "url.host_character": "Gebruik in het domein alleen letters, cijfers, koppeltekens en punten",
  "url.host_empty_label": "Verwijder de overtollige punt uit het domein",
  "url.host_hyphen": "Verwijder het koppelteken aan het begin of einde van een deel van het domein",
  "url.host_too_long": "Kort het domein in tot maximaal 253 tekens, met maximaal 63 tussen twee punten",
  "url.host_idn": "Controleer de spelling van het domein",
  "url.host_dotless": "Voeg de extensie van het domein toe, bijvoorbeeld .com",
  "url.host_ending": "Gebruik een domeinextensie van minimaal twee letters, bijvoorbeeld .com",
  "url.invalid_ip": "Schrijf het IP-adres als 192.0.2.1 of [2001:db8::1]",
  "url.invalid_port": "Vul na de dubbele punt een poort van 1 tot en met 65535 in",
  "url.not_public": "Vul een adres op het openbare internet in",

  "ip.invalid_v4": "Vul vier getallen in met punten ertussen, bijvoorbeeld 192.0.2.1",
  "ip.invalid_v6": "Vul acht groepen hexadecimale cijfers in, of minder met één keer ::, bijvoorbeeld 2001:db8::1",
  "ip.invalid_character": "Vul een IP-adres in, bijvoorbeeld 192.0.2.1 of 2001:db8::1",
  "ip.out_of_range": "Gebruik getallen van 0 tot en met 255",
  "ip.leading_zeros": "Verwijder de nullen aan het begin van elk getal",
  "ip.port": "Vul het adres zonder poort in",
  "ip.brackets": "Vul het adres zonder vierkante haken in",
  "ip.prefix": "Vul één adres in, zonder schuine streep en prefixlengte",
  "ip.zone": "Vul het adres zonder % en zone in",
  "ip.invalid_zone": "Controleer de zone na het %-teken, bijvoorbeeld fe80::1%eth0",
  "ip.wrong_version": ({ version }) => `Vul een IPv${write.value(version)}-adres in`,

  "ip_network.missing_prefix": "Voeg een / en de prefixlengte toe, bijvoorbeeld 192.0.2.0/24 of 2001:db8::/32",
  "ip_network.invalid_prefix": ({ max }) => `Vul na de / een prefixlengte van 0 tot en met ${write.value(max)} in`,
  "ip_network.host_bits": "Vul het eerste adres van het netwerk in, bijvoorbeeld 192.0.2.0/24 en niet 192.0.2.1/24",
} satisfies Family;
