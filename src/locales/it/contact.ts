import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { inCountry, write } from "./wording.js";

const NAME_PARTS = {
  title: "il titolo",
  first: "il nome",
  middle: "il secondo nome",
  last: "il cognome",
  suffix: "il suffisso del nome",
};

/** The messages about email addresses, phone numbers and names. */
export const contact = {
  "email.missing_at": "Aggiungi la @, ad esempio nome@example.com",
  "email.multiple_at": "Inserisci un solo indirizzo, con una sola @",
  "email.display_name": "Inserisci solo l’indirizzo, senza nome né parentesi angolari",
  "email.space": "Rimuovi gli spazi dall’indirizzo",
  "email.invisible_character": "Digita di nuovo l’indirizzo, perché contiene un carattere invisibile",
  "email.non_ascii": "Usa un indirizzo senza lettere accentate o non latine",
  "email.too_long": "Usa un indirizzo di 254 caratteri al massimo, o meno se contiene lettere accentate o non latine",
  "email.missing_local_part": "Aggiungi la parte che precede la @",
  "email.local_part_character": "Rimuovi i caratteri non ammessi prima della @, come virgole, virgolette e parentesi",
  "email.local_part_too_long":
    "Usa al massimo 64 caratteri prima della @, o meno se ci sono lettere accentate o non latine",
  "email.quoted_local_part": "Rimuovi le virgolette dall’indirizzo",
  "email.consecutive_dots": "Rimuovi uno dei due punti consecutivi",
  "email.misplaced_dot": "Rimuovi il punto all’inizio, alla fine o accanto alla @",
  "email.missing_domain": "Aggiungi il dominio dopo la @, ad esempio nome@example.com",
  "email.domain_character": "Usa nel dominio solo lettere, cifre, trattini e punti",
  "email.domain_hyphen": "Rimuovi il trattino all’inizio o alla fine di una parte del dominio",
  "email.domain_too_long": "Accorcia il dominio a 253 caratteri al massimo, con non più di 63 tra un punto e l’altro",
  "email.domain_idn": "Controlla che il dominio sia scritto correttamente",
  "email.domain_dotless": "Aggiungi l’estensione del dominio, ad esempio .com",
  "email.domain_ending": "Usa un’estensione del dominio di almeno due lettere, ad esempio .com",
  "email.ip_domain": "Dopo la @ usa un nome di dominio, non un indirizzo IP",
  "email.invalid_ip_domain": "Scrivi l’indirizzo IP nella forma [192.0.2.1] o [IPv6:2001:db8::1]",
  "email.mailto": "Rimuovi mailto: dall’inizio dell’indirizzo",
  "email.pasted_punctuation":
    "Rimuovi o digita di nuovo virgolette curve, trattini lunghi, punti elenco e segni a larghezza intera prima della @",

  "phone.letters": "Inserisci solo il numero, senza lettere né parole",
  "phone.invalid_character": "Usa solo le cifre da 0 a 9, spazi, trattini, punti, barre e parentesi",
  "phone.misplaced_plus": "Usa il + una sola volta, all’inizio del numero",
  "phone.invalid_extension": "Scrivi l’interno dopo il numero, ad esempio ext. 12",
  "phone.country_required": "Inizia il numero con + e il prefisso internazionale",
  "phone.unknown_country": "Scegli un paese valido per questo numero",
  "phone.unknown_calling_code": "Controlla il prefisso internazionale all’inizio del numero",
  "phone.too_short": ({ country }) =>
    `Aggiungi le cifre mancanti, perché il numero è troppo corto${inCountry(country)}`,
  "phone.too_long": ({ country }) => `Rimuovi le cifre in più, perché il numero è troppo lungo${inCountry(country)}`,
  "phone.wrong_length": ({ country }) =>
    `Controlla se nel numero manca una cifra o ce n’è una di troppo${inCountry(country)}`,
  "phone.invalid_start": ({ country }) =>
    `Controlla le prime cifre, perché nessun numero inizia così${inCountry(country)}`,
  "phone.unassigned": ({ country }) => `Controlla le cifre, perché questo numero non è assegnato${inCountry(country)}`,
  "phone.country_not_allowed": ({ allowedCountries, country }) => {
    const countries = write.countries(allowedCountries);
    const actual = country ? `, perché questo appartiene a un altro (${write.country(country)})` : "";
    return `Inserisci un numero di un paese ammesso${countries ? ` (${countries})` : ""}${actual}`;
  },
  "phone.not_e164": "Salva il numero come + seguito dalle cifre, con l’eventuale interno dopo ;ext=",
  "phone.multiple": "Inserisci un solo numero, senza un secondo numero né cifre finali alternative",
  "phone.ambiguous":
    "Inizia il numero con + se le prime cifre sono il prefisso internazionale, altrimenti aggiungi + e il prefisso",
  "phone.trunk_prefix_required": ({ prefix }) =>
    `Inserisci il numero completo, iniziando con ${write.value(prefix)} e l’eventuale prefisso di zona`,
  "phone.scientific_notation":
    "Inserisci tutte le cifre, perché un foglio di calcolo ha abbreviato questo numero con un esponente (E+)",

  "name.missing_name": "Inserisci un nome o un cognome",
  "name.no_letter": "Usa almeno una lettera",
  "name.angle_bracket": "Rimuovi i segni < e >",
  "name.invisible_character": "Digita di nuovo il testo, perché contiene un carattere invisibile",
  "name.missing_part": ({ part }) => `Aggiungi ${select(NAME_PARTS, part) ?? "la parte mancante del nome"}`,
  "name.multiple": "Inserisci il nome di una sola persona",
  "name.comma_required": "Scrivi il cognome, una virgola e il nome, ad esempio Rossi, Maria",
  "name.unexpected_comma": "Scrivi prima il nome e poi il cognome, senza virgola",
} satisfies Family;
