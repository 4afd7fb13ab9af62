import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about web and network addresses. */
export const network = {
  "url.missing_scheme": "Zacznij adres od https://",
  "url.wrong_scheme": "Wpisz adres strony zaczynający się od https:// lub http://",
  "url.malformed_scheme": "Zacznij adres od dokładnie jednego https:// lub http://",
  "url.https_required": "Użyj adresu zaczynającego się od https://",
  "url.space": "Usuń spacje z adresu",
  "url.invisible_character": "Wpisz adres ponownie, ponieważ zawiera niewidoczny znak",
  "url.backslash": "Użyj / zamiast \\",
  "url.credentials": "Wpisz adres strony bez nazwy użytkownika, hasła i znaku @ przed domeną",
  "url.missing_host": "Dodaj domenę, np. https://example.com",
  "url.host_character": "Użyj w domenie tylko liter, cyfr, łączników i kropek",
  "url.host_empty_label": "Usuń zbędną kropkę z domeny",
  "url.host_hyphen": "Usuń łącznik z początku lub końca członu domeny",
  "url.host_too_long": "Skróć domenę do maksymalnie 253 znaków, a każdy jej człon do 63",
  "url.host_idn": "Sprawdź pisownię domeny",
  "url.host_dotless": "Dodaj końcówkę domeny, np. .com",
  "url.host_ending": "Użyj końcówki domeny złożonej z co najmniej dwóch liter, np. .com",
  "url.invalid_ip": "Zapisz adres IP w postaci 192.0.2.1 lub [2001:db8::1]",
  "url.invalid_port": "Po dwukropku podaj port od 1 do 65535",
  "url.not_public": "Wpisz adres dostępny w publicznym internecie",

  "ip.invalid_v4": "Wpisz cztery liczby rozdzielone kropkami, np. 192.0.2.1",
  "ip.invalid_v6": "Wpisz osiem grup cyfr szesnastkowych lub mniej grup z jednym ::, np. 2001:db8::1",
  "ip.invalid_character": "Wpisz adres IP, np. 192.0.2.1 lub 2001:db8::1",
  "ip.out_of_range": "Użyj liczb od 0 do 255",
  "ip.leading_zeros": "Usuń zera z początku każdej liczby",
  "ip.port": "Wpisz adres bez portu",
  "ip.brackets": "Wpisz adres bez nawiasów kwadratowych",
  "ip.prefix": "Wpisz pojedynczy adres, bez ukośnika i długości prefiksu",
  "ip.zone": "Wpisz adres bez znaku % i strefy",
  "ip.invalid_zone": "Sprawdź strefę po znaku %, np. fe80::1%eth0",
  "ip.wrong_version": ({ version }) => `Wpisz adres IPv${write.value(version)}`,

  "ip_network.missing_prefix": "Dodaj znak / i długość prefiksu, np. 192.0.2.0/24 lub 2001:db8::/32",
  "ip_network.invalid_prefix": ({ max }) => `Po znaku / wpisz długość prefiksu od 0 do ${write.value(max)}`,
  "ip_network.host_bits": "Wpisz pierwszy adres sieci, np. 192.0.2.0/24 zamiast 192.0.2.1/24",
} satisfies Family;
