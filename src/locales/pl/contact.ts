import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { inCountry, write } from "./wording.js";

// In the accusative.
const NAME_PARTS = {
  title: "tytuł",
  first: "imię",
  middle: "drugie imię",
  last: "nazwisko",
  suffix: "dopisek po nazwisku",
};

/** The messages about email addresses, phone numbers and names. */
export const contact = {
  "email.missing_at": "Dodaj znak @, np. nazwa@example.com",
  "email.multiple_at": "Wpisz jeden adres, z jednym znakiem @",
  "email.display_name": "Wpisz sam adres, bez nazwy i nawiasów ostrokątnych",
  "email.space": "Usuń spacje z adresu",
  "email.invisible_character": "Wpisz adres ponownie, ponieważ zawiera niewidoczny znak",
  "email.non_ascii": "Użyj adresu bez znaków diakrytycznych i liter spoza alfabetu łacińskiego",
  "email.too_long":
    "Użyj adresu o długości do 254 znaków lub krótszego, jeśli zawiera znaki diakrytyczne albo litery niełacińskie",
  "email.missing_local_part": "Dodaj część przed znakiem @",
  "email.local_part_character": "Usuń sprzed znaku @ niedozwolone znaki, takie jak przecinki, cudzysłowy i nawiasy",
  "email.local_part_too_long":
    "Wpisz przed znakiem @ maksymalnie 64 znaki lub mniej, jeśli są wśród nich znaki diakrytyczne albo litery niełacińskie",
  "email.quoted_local_part": "Usuń cudzysłowy z adresu",
  "email.consecutive_dots": "Usuń jedną z dwóch sąsiadujących kropek",
  "email.misplaced_dot": "Usuń kropkę na początku, na końcu lub obok znaku @",
  "email.missing_domain": "Dodaj domenę po znaku @, np. nazwa@example.com",
  "email.domain_character": "Użyj w domenie tylko liter, cyfr, łączników i kropek",
  "email.domain_hyphen": "Usuń łącznik z początku lub końca członu domeny",
  "email.domain_too_long": "Skróć domenę do maksymalnie 253 znaków, a każdy jej człon do 63",
  "email.domain_idn": "Sprawdź pisownię domeny",
  "email.domain_dotless": "Dodaj końcówkę domeny, np. .com",
  "email.domain_ending": "Użyj końcówki domeny złożonej z co najmniej dwóch liter, np. .com",
  "email.ip_domain": "Po znaku @ podaj nazwę domeny, a nie adres IP",
  "email.invalid_ip_domain": "Zapisz adres IP w postaci [192.0.2.1] lub [IPv6:2001:db8::1]",
  "email.mailto": "Usuń mailto: z początku adresu",
  "email.pasted_punctuation":
    "Usuń lub wpisz ponownie cudzysłowy drukarskie, myślniki, punktory i znaki pełnej szerokości przed znakiem @",

  "phone.letters": "Wpisz sam numer, bez liter i słów",
  "phone.invalid_character": "Użyj tylko cyfr od 0 do 9, spacji, łączników, kropek, ukośników i nawiasów",
  "phone.misplaced_plus": "Użyj znaku + tylko raz, na początku numeru",
  "phone.invalid_extension": "Wpisz numer wewnętrzny po numerze głównym, np. ext. 12",
  "phone.country_required": "Zacznij numer od znaku + i numeru kierunkowego kraju",
  "phone.unknown_country": "Wybierz prawidłowy kraj dla tego numeru",
  "phone.unknown_calling_code": "Sprawdź numer kierunkowy kraju na początku numeru",
  "phone.too_short": ({ country }) => `Dodaj brakujące cyfry, ponieważ numer jest za krótki${inCountry(country)}`,
  "phone.too_long": ({ country }) => `Usuń zbędne cyfry, ponieważ numer jest za długi${inCountry(country)}`,
  "phone.wrong_length": ({ country }) => `Sprawdź, czy numer nie ma o cyfrę za mało lub za dużo${inCountry(country)}`,
  "phone.invalid_start": ({ country }) =>
    `Sprawdź pierwsze cyfry, ponieważ żaden numer tak się nie zaczyna${inCountry(country)}`,
  "phone.unassigned": ({ country }) =>
    `Sprawdź cyfry, ponieważ taki numer nie został przydzielony${inCountry(country)}`,
  "phone.country_not_allowed": ({ allowedCountries, country }) => {
    const countries = write.countries(allowedCountries);
    const actual = country ? `, ponieważ ten pochodzi z innego (${write.country(country)})` : "";
    return `Wpisz numer z dozwolonego kraju${countries ? ` (${countries})` : ""}${actual}`;
  },
  "phone.not_e164": "Zapisz numer jako znak + i cyfry, a ewentualny numer wewnętrzny po ;ext=",
  "phone.multiple": "Wpisz tylko jeden numer, bez drugiego numeru ani innej końcówki",
  "phone.ambiguous":
    "Zacznij od znaku +, jeśli pierwsze cyfry to numer kierunkowy kraju, a jeśli nie, dodaj + i ten numer kierunkowy",
  "phone.trunk_prefix_required": ({ prefix }) =>
    `Wpisz cały numer, zaczynając od ${write.value(prefix)} i ewentualnego numeru kierunkowego`,
  "phone.scientific_notation":
    "Wpisz wszystkie cyfry, ponieważ arkusz kalkulacyjny skrócił ten numer do postaci wykładniczej (E+)",

  "name.missing_name": "Wpisz imię lub nazwisko",
  "name.no_letter": "Użyj co najmniej jednej litery",
  "name.angle_bracket": "Usuń znaki < i >",
  "name.invisible_character": "Wpisz tekst ponownie, ponieważ zawiera niewidoczny znak",
  "name.missing_part": ({ part }) => `Dodaj ${select(NAME_PARTS, part) ?? "brakującą część imienia i nazwiska"}`,
  "name.multiple": "Wpisz imię i nazwisko tylko jednej osoby",
  "name.comma_required": "Wpisz nazwisko, przecinek i imię, np. Kowalska, Anna",
  "name.unexpected_comma": "Wpisz najpierw imię, a potem nazwisko, bez przecinka",
} satisfies Family;
