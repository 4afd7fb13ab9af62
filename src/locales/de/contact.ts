import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { inCountry, write } from "./wording.js";

// In the accusative.
const NAME_PARTS = {
  title: "die Anrede oder den Titel",
  first: "den Vornamen",
  middle: "den zweiten Vornamen",
  last: "den Nachnamen",
  suffix: "den Namenszusatz",
};

/** The messages about email addresses, phone numbers and names. */
export const contact = {
  "email.missing_at": "Ergänzen Sie das @-Zeichen, z. B. name@example.com",
  "email.multiple_at": "Geben Sie nur eine Adresse mit genau einem @-Zeichen ein",
  "email.display_name": "Geben Sie nur die Adresse ein, ohne Namen und spitze Klammern",
  "email.space": "Entfernen Sie die Leerzeichen aus der Adresse",
  "email.invisible_character": "Tippen Sie die Adresse neu ein, da sie ein unsichtbares Zeichen enthält",
  "email.non_ascii": "Verwenden Sie eine Adresse ohne Umlaute, ß, Akzente und nichtlateinische Buchstaben",
  "email.too_long":
    "Verwenden Sie eine Adresse mit höchstens 254 Zeichen, bei Umlauten, Akzenten oder nichtlateinischen Buchstaben weniger",
  "email.missing_local_part": "Ergänzen Sie den Teil vor dem @-Zeichen",
  "email.local_part_character":
    "Entfernen Sie vor dem @-Zeichen unzulässige Zeichen wie Kommas, Doppelpunkte, Semikolons und Klammern",
  "email.local_part_too_long":
    "Verwenden Sie vor dem @-Zeichen höchstens 64 Zeichen, bei Umlauten, Akzenten oder nichtlateinischen Buchstaben weniger",
  "email.quoted_local_part": "Entfernen Sie die Anführungszeichen",
  "email.consecutive_dots": "Entfernen Sie einen der beiden aufeinanderfolgenden Punkte",
  "email.misplaced_dot": "Entfernen Sie den Punkt am Anfang, am Ende oder neben dem @-Zeichen",
  "email.missing_domain": "Ergänzen Sie die Domain nach dem @-Zeichen, z. B. name@example.com",
  "email.domain_character": "Verwenden Sie nach dem @-Zeichen nur Buchstaben, Ziffern, Bindestriche und Punkte",
  "email.domain_hyphen": "Entfernen Sie den Bindestrich am Anfang oder Ende eines Teils der Domain",
  "email.domain_too_long": "Kürzen Sie die Domain auf höchstens 253 Zeichen, mit höchstens 63 zwischen zwei Punkten",
  "email.domain_idn": "Prüfen Sie die Schreibweise der internationalen Domain",
  "email.domain_dotless": "Ergänzen Sie die Endung der Domain, z. B. .com",
  "email.domain_ending": "Verwenden Sie eine Domain-Endung aus mindestens zwei Buchstaben, z. B. .com",
  "email.ip_domain": "Verwenden Sie nach dem @-Zeichen einen Domainnamen statt einer IP-Adresse",
  "email.invalid_ip_domain": "Schreiben Sie die IP-Adresse in der Form [192.0.2.1] oder [IPv6:2001:db8::1]",
  "email.mailto": "Entfernen Sie mailto: am Anfang der Adresse",
  "email.pasted_punctuation":
    "Entfernen oder ersetzen Sie vor dem @-Zeichen typografische Anführungszeichen, Gedankenstriche, Aufzählungspunkte und Zeichen voller Breite",

  "phone.letters": "Geben Sie nur die Nummer ein, ohne Buchstaben oder Wörter",
  "phone.invalid_character":
    "Verwenden Sie nur die Ziffern 0 bis 9, Leerzeichen, Bindestriche, Punkte, Schrägstriche und Klammern",
  "phone.misplaced_plus": "Verwenden Sie das + nur einmal, am Anfang der Nummer",
  "phone.invalid_extension": "Schreiben Sie die Durchwahl hinter die Nummer, z. B. ext. 12",
  "phone.country_required": "Beginnen Sie die Nummer mit + und der Ländervorwahl",
  "phone.unknown_country": "Wählen Sie ein gültiges Land für diese Nummer",
  "phone.unknown_calling_code": "Prüfen Sie die Ländervorwahl am Anfang der Nummer",
  "phone.too_short": ({ country }) =>
    `Ergänzen Sie die fehlenden Ziffern, da die Nummer zu kurz ist${inCountry(country)}`,
  "phone.too_long": ({ country }) =>
    `Entfernen Sie die überzähligen Ziffern, da die Nummer zu lang ist${inCountry(country)}`,
  "phone.wrong_length": ({ country }) =>
    `Prüfen Sie, ob in der Nummer eine Ziffer fehlt oder zu viel ist${inCountry(country)}`,
  "phone.invalid_start": ({ country }) =>
    `Prüfen Sie die ersten Ziffern, da keine Nummer so beginnt${inCountry(country)}`,
  "phone.unassigned": ({ country }) =>
    `Prüfen Sie die Ziffern, da diese Nummer nicht vergeben ist${inCountry(country)}`,
  "phone.country_not_allowed": ({ allowedCountries, country }) => {
    const countries = write.countries(allowedCountries);
    const actual = country ? `, da diese zu einem anderen gehört (${write.country(country)})` : "";
    return `Geben Sie eine Nummer aus einem zulässigen Land ein${countries ? ` (${countries})` : ""}${actual}`;
  },
  "phone.not_e164": "Speichern Sie die Nummer als + mit ihren Ziffern, eine Durchwahl nach ;ext=",
  "phone.multiple": "Geben Sie nur eine Nummer ein, ohne zweite Nummer oder alternative Endziffern",
  "phone.ambiguous":
    "Beginnen Sie mit +, wenn die ersten Ziffern die Ländervorwahl sind, und ergänzen Sie sonst + und die Ländervorwahl",
  "phone.trunk_prefix_required": ({ prefix }) =>
    `Geben Sie die ganze Nummer ein, beginnend mit ${write.value(prefix)} und gegebenenfalls der Vorwahl`,
  "phone.scientific_notation":
    "Geben Sie alle Ziffern ein, da eine Tabellenkalkulation die Nummer mit einem Exponenten (E+) gekürzt hat",

  "name.missing_name": "Geben Sie einen Vor- oder Nachnamen ein",
  "name.no_letter": "Verwenden Sie mindestens einen Buchstaben",
  "name.angle_bracket": "Entfernen Sie die Zeichen < und >",
  "name.invisible_character": "Tippen Sie den Text neu ein, da er ein unsichtbares Zeichen enthält",
  "name.missing_part": ({ part }) => `Ergänzen Sie ${select(NAME_PARTS, part) ?? "den fehlenden Teil des Namens"}`,
  "name.multiple": "Geben Sie den Namen nur einer Person ein",
  "name.comma_required": "Schreiben Sie den Nachnamen, ein Komma und den Vornamen, z. B. Mustermann, Erika",
  "name.unexpected_comma": "Schreiben Sie erst den Vornamen und dann den Nachnamen, ohne Komma",
} satisfies Family;
