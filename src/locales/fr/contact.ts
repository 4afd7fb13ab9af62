import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { inCountry, write } from "./wording.js";

const NAME_PARTS = {
  title: "la civilité",
  first: "le prénom",
  middle: "le deuxième prénom",
  last: "le nom de famille",
  suffix: "le suffixe du nom",
};

/** The messages about email addresses, phone numbers and names. */
export const contact = {
  "email.missing_at": "Ajoutez le signe @, comme dans nom@example.com",
  "email.multiple_at": "Saisissez une seule adresse, avec un seul signe @",
  "email.display_name": "Saisissez uniquement l’adresse, sans nom ni chevrons",
  "email.space": "Supprimez les espaces de l’adresse",
  "email.invisible_character": "Retapez l’adresse, car elle contient un caractère invisible",
  "email.non_ascii": "Utilisez une adresse sans accents ni lettres non latines",
  "email.too_long":
    "Utilisez une adresse de 254 caractères au maximum, ou moins si elle contient des accents ou des lettres non latines",
  "email.missing_local_part": "Ajoutez la partie qui précède le signe @",
  "email.local_part_character":
    "Supprimez les caractères interdits avant le signe @, comme les virgules, les guillemets et les parenthèses",
  "email.local_part_too_long":
    "Utilisez au maximum 64 caractères avant le signe @, ou moins s’il y a des accents ou des lettres non latines",
  "email.quoted_local_part": "Supprimez les guillemets",
  "email.consecutive_dots": "Supprimez l’un des deux points consécutifs",
  "email.misplaced_dot": "Supprimez le point placé au début, à la fin ou à côté du signe @",
  "email.missing_domain": "Ajoutez le domaine après le signe @, comme dans nom@example.com",
  "email.domain_character": "Utilisez uniquement des lettres, des chiffres, des tirets et des points après le signe @",
  "email.domain_hyphen": "Supprimez le tiret au début ou à la fin d’une partie du domaine",
  "email.domain_too_long": "Limitez le domaine à 253 caractères, dont 63 au maximum d’un point au suivant",
  "email.domain_idn": "Vérifiez l’orthographe du domaine internationalisé",
  "email.domain_dotless": "Ajoutez l’extension du domaine, par exemple .com",
  "email.domain_ending": "Terminez le domaine par au moins deux lettres, par exemple .com",
  "email.ip_domain": "Utilisez un nom de domaine après le signe @, et non une adresse IP",
  "email.invalid_ip_domain": "Écrivez l’adresse IP sous la forme [192.0.2.1] ou [IPv6:2001:db8::1]",
  "email.mailto": "Supprimez mailto: au début de l’adresse",
  "email.pasted_punctuation":
    "Supprimez ou retapez les guillemets et apostrophes typographiques, tirets longs, puces et signes pleine chasse avant le @",

  "phone.letters": "Saisissez uniquement le numéro, sans lettres ni mots",
  "phone.invalid_character":
    "Utilisez uniquement les chiffres de 0 à 9, des espaces, tirets, points, barres obliques et parenthèses",
  "phone.misplaced_plus": "Utilisez un seul signe +, au début du numéro",
  "phone.invalid_extension": "Indiquez le poste après le numéro, par exemple ext. 12",
  "phone.country_required": "Commencez le numéro par + et l’indicatif du pays",
  "phone.unknown_country": "Choisissez un pays valide pour ce numéro",
  "phone.unknown_calling_code": "Vérifiez l’indicatif du pays au début du numéro",
  "phone.too_short": ({ country }) =>
    `Ajoutez les chiffres manquants, car le numéro est trop court${inCountry(country)}`,
  "phone.too_long": ({ country }) => `Supprimez les chiffres en trop, car le numéro est trop long${inCountry(country)}`,
  "phone.wrong_length": ({ country }) => `Vérifiez si le numéro a un chiffre en trop ou en moins${inCountry(country)}`,
  "phone.invalid_start": ({ country }) =>
    `Vérifiez les premiers chiffres, car aucun numéro ne commence ainsi${inCountry(country)}`,
  "phone.unassigned": ({ country }) => `Vérifiez les chiffres, car ce numéro n’est pas attribué${inCountry(country)}`,
  "phone.country_not_allowed": ({ allowedCountries, country }) => {
    const countries = write.countries(allowedCountries);
    const actual = country ? `, car celui-ci relève d’un autre pays (${write.country(country)})` : "";
    return `Saisissez un numéro d’un pays accepté${countries ? ` (${countries})` : ""}${actual}`;
  },
  "phone.not_e164": "Enregistrez le numéro sous la forme + suivi des chiffres, avec le poste éventuel après ;ext=",
  "phone.multiple": "Saisissez un seul numéro, sans second numéro ni autre terminaison",
  "phone.ambiguous":
    "Commencez le numéro par + si ses premiers chiffres sont l’indicatif du pays, sinon ajoutez + et cet indicatif",
  "phone.trunk_prefix_required": ({ prefix }) =>
    `Saisissez le numéro complet, en commençant par ${write.value(prefix)} et l’indicatif régional éventuel`,
  "phone.scientific_notation": "Saisissez tous les chiffres, car un tableur a abrégé ce numéro avec un exposant (E+)",

  "name.missing_name": "Saisissez un prénom ou un nom",
  "name.no_letter": "Utilisez au moins une lettre",
  "name.angle_bracket": "Supprimez les signes < et >",
  "name.invisible_character": "Retapez le texte, car il contient un caractère invisible",
  "name.missing_part": ({ part }) => `Ajoutez ${select(NAME_PARTS, part) ?? "la partie manquante du nom"}`,
  "name.multiple": "Saisissez le nom d’une seule personne",
  "name.comma_required": "Écrivez le nom, une virgule, puis le prénom, par exemple Dupont, Marie",
  "name.unexpected_comma": "Écrivez le prénom puis le nom, sans virgule",
} satisfies Family;
