import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about web and network addresses. */
export const network = {
  "url.missing_scheme": "Inizia l’indirizzo con https://",
  "url.wrong_scheme": "Inserisci un indirizzo web che inizi con https:// o http://",
  "url.malformed_scheme": "Inizia l’indirizzo con un solo https:// o http://",
  "url.https_required": "Usa un indirizzo che inizi con https://",
  "url.space": "Rimuovi gli spazi dall’indirizzo",
  "url.invisible_character": "Digita di nuovo l’indirizzo, perché contiene un carattere invisibile",
  "url.backslash": "Usa / al posto di \\",
  "url.credentials": "Inserisci un indirizzo web senza nome utente, password o @ prima del dominio",
  "url.missing_host": "Aggiungi il dominio, ad esempio https://example.com",
  "url.host_character": "Usa nel dominio solo lettere, cifre, trattini e punti",
  "url.host_empty_label": "Rimuovi il punto in più dal dominio",
  "url.host_hyphen": "Rimuovi il trattino all’inizio o alla fine di una parte del dominio",
  "url.host_too_long": "Accorcia il dominio a 253 caratteri al massimo, con non più di 63 tra un punto e l’altro",
  "url.host_idn": "Controlla che il dominio sia scritto correttamente",
  "url.host_dotless": "Aggiungi l’estensione del dominio, ad esempio .com",
  "url.host_ending": "Usa un’estensione del dominio di almeno due lettere, ad esempio .com",
  "url.invalid_ip": "Scrivi l’indirizzo IP nella forma 192.0.2.1 o [2001:db8::1]",
  "url.invalid_port": "Dopo i due punti indica una porta da 1 a 65535",
  "url.not_public": "Inserisci un indirizzo della rete Internet pubblica",

  "ip.invalid_v4": "Inserisci quattro numeri separati da punti, ad esempio 192.0.2.1",
  "ip.invalid_v6": "Inserisci otto gruppi di cifre esadecimali, o meno gruppi con un solo ::, ad esempio 2001:db8::1",
  "ip.invalid_character": "Inserisci un indirizzo IP, ad esempio 192.0.2.1 o 2001:db8::1",
  "ip.out_of_range": "Usa numeri da 0 a 255",
  "ip.leading_zeros": "Rimuovi gli zeri iniziali da ogni numero",
  "ip.port": "Inserisci l’indirizzo senza la porta",
  "ip.brackets": "Inserisci l’indirizzo senza parentesi quadre",
  "ip.prefix": "Inserisci un singolo indirizzo, senza barra né lunghezza del prefisso",
  "ip.zone": "Inserisci l’indirizzo senza % e senza zona",
  "ip.invalid_zone": "Controlla la zona dopo il %, ad esempio fe80::1%eth0",
  "ip.wrong_version": ({ version }) => `Inserisci un indirizzo IPv${write.value(version)}`,

  "ip_network.missing_prefix": "Aggiungi una / e la lunghezza del prefisso, ad esempio 192.0.2.0/24 o 2001:db8::/32",
  "ip_network.invalid_prefix": ({ max }) => `Inserisci dopo la / una lunghezza del prefisso da 0 a ${write.value(max)}`,
  "ip_network.host_bits": "Inserisci il primo indirizzo della rete, ad esempio 192.0.2.0/24 e non 192.0.2.1/24",
} satisfies Family;
