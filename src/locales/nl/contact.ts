import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { inCountry, write } from "./wording.js";

const NAME_PARTS = {
  title: "de aanhef of titel",
  first: "de voornaam",
  middle: "de tweede voornaam",
  last: "de achternaam",
  suffix: "het achtervoegsel",
};

/** The messages about email addresses, phone numbers and names. */
export const contact = {
  "email.missing_at": "Voeg het @-teken toe, bijvoorbeeld naam@example.com",
  "email.multiple_at": "Vul één adres in, met één @-teken",
  "email.display_name": "Vul alleen het adres in, zonder naam en punthaken",
  "email.space": "Verwijder de spaties uit het adres",
  "email.invisible_character": "Typ het adres opnieuw, want er staat een onzichtbaar teken in",
  "email.non_ascii": "Gebruik een adres zonder accenten, trema’s of niet-Latijnse letters",
  "email.too_long":
    "Gebruik een adres van maximaal 254 tekens, of minder als het accenten of niet-Latijnse letters bevat",
  "email.missing_local_part": "Voeg het deel voor het @-teken toe",
  "email.local_part_character":
    "Verwijder ongeldige tekens voor het @-teken, zoals komma’s, aanhalingstekens en haakjes",
  "email.local_part_too_long":
    "Gebruik maximaal 64 tekens voor het @-teken, of minder bij accenten of niet-Latijnse letters",
  "email.quoted_local_part": "Verwijder de aanhalingstekens uit het adres",
  "email.consecutive_dots": "Verwijder een van de twee opeenvolgende punten",
  "email.misplaced_dot": "Verwijder de punt aan het begin, aan het einde of naast het @-teken",
  "email.missing_domain": "Voeg het domein toe na het @-teken, bijvoorbeeld naam@example.com",
  "email.domain_character": "Gebruik in het domein alleen letters, cijfers, koppeltekens en punten",
  "email.domain_hyphen": "Verwijder het koppelteken aan het begin of einde van een deel van het domein",
  "email.domain_too_long": "Kort het domein in tot maximaal 253 tekens, met maximaal 63 tussen twee punten",
  "email.domain_idn": "Controleer de spelling van het domein",
  "email.domain_dotless": "Voeg de extensie van het domein toe, bijvoorbeeld .com",
  "email.domain_ending": "Gebruik een domeinextensie van minimaal twee letters, bijvoorbeeld .com",
  "email.ip_domain": "Gebruik na het @-teken een domeinnaam in plaats van een IP-adres",
  "email.invalid_ip_domain": "Schrijf het IP-adres als [192.0.2.1] of [IPv6:2001:db8::1]",
  "email.mailto": "Verwijder mailto: aan het begin van het adres",
  "email.pasted_punctuation":
    "Verwijder of vervang gekrulde aanhalingstekens, gedachtestreepjes, opsommingstekens en tekens van volle breedte vóór de @",

  "phone.letters": "Vul alleen het nummer in, zonder letters of woorden",
  "phone.invalid_character":
    "Gebruik alleen de cijfers 0 tot en met 9, spaties, koppeltekens, punten, schuine strepen en haakjes",
  "phone.misplaced_plus": "Gebruik de + maar één keer, aan het begin van het nummer",
  "phone.invalid_extension": "Zet het toestelnummer achter het nummer, bijvoorbeeld ext. 12",
  "phone.country_required": "Begin het nummer met + en het landnummer",
  "phone.unknown_country": "Kies een geldig land voor dit nummer",
  "phone.unknown_calling_code": "Controleer het landnummer aan het begin van het nummer",
  "phone.too_short": ({ country }) =>
    `Voeg de ontbrekende cijfers toe, want het nummer is te kort${inCountry(country)}`,
  "phone.too_long": ({ country }) =>
    `Verwijder de overtollige cijfers, want het nummer is te lang${inCountry(country)}`,
  "phone.wrong_length": ({ country }) =>
    `Controleer of het nummer een cijfer te weinig of te veel heeft${inCountry(country)}`,
  "phone.invalid_start": ({ country }) =>
    `Controleer de eerste cijfers, want geen enkel nummer begint zo${inCountry(country)}`,
  "phone.unassigned": ({ country }) => `Controleer de cijfers, want dit nummer is niet uitgegeven${inCountry(country)}`,
  "phone.country_not_allowed": ({ allowedCountries, country }) => {
    const countries = write.countries(allowedCountries);
    const actual = country ? `, want dit nummer hoort bij een ander land (${write.country(country)})` : "";
    return `Vul een nummer uit een toegestaan land in${countries ? ` (${countries})` : ""}${actual}`;
  },
  "phone.not_e164": "Sla het nummer op als + met de cijfers, en een eventueel toestelnummer na ;ext=",
  "phone.multiple": "Vul één nummer in, zonder tweede nummer of andere eindcijfers",
  "phone.ambiguous":
    "Begin het nummer met + als de eerste cijfers het landnummer zijn, en voeg anders + en het landnummer toe",
  "phone.trunk_prefix_required": ({ prefix }) =>
    `Vul het hele nummer in, te beginnen met ${write.value(prefix)} en het eventuele netnummer`,
  "phone.scientific_notation":
    "Vul alle cijfers in, want een spreadsheet heeft dit nummer ingekort met een exponent (E+)",

  "name.missing_name": "Vul een voor- of achternaam in",
  "name.no_letter": "Gebruik minimaal één letter",
  "name.angle_bracket": "Verwijder de tekens < en >",
  "name.invisible_character": "Typ de tekst opnieuw, want er staat een onzichtbaar teken in",
  "name.missing_part": ({ part }) => `Voeg ${select(NAME_PARTS, part) ?? "het ontbrekende deel van de naam"} toe`,
  "name.multiple": "Vul de naam van één persoon in",
  "name.comma_required": "Schrijf de achternaam, een komma en de voornaam, bijvoorbeeld Jansen, Anna",
  "name.unexpected_comma": "Schrijf eerst de voornaam en dan de achternaam, zonder komma",
} satisfies Family;
