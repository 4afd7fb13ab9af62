import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about web and network addresses. */
export const network = {
  "url.missing_scheme": "Commencez l’adresse par https://",
  "url.wrong_scheme": "Saisissez une adresse web commençant par https:// ou http://",
  "url.malformed_scheme": "Commencez l’adresse par un seul https:// ou http://",
  "url.https_required": "Utilisez une adresse commençant par https://",
  "url.space": "Supprimez les espaces de l’adresse",
  "url.invisible_character": "Retapez l’adresse, car elle contient un caractère invisible",
  "url.backslash": "Utilisez / à la place de \\",
  "url.credentials": "Saisissez une adresse web sans identifiant, mot de passe ni signe @ avant le domaine",
  "url.missing_host": "Ajoutez le domaine, comme dans https://example.com",
  "url.host_character": "Utilisez uniquement des lettres, des chiffres, des tirets et des points dans le domaine",
  "url.host_empty_label": "Supprimez le point en trop dans le domaine",
  "url.host_hyphen": "Supprimez le tiret au début ou à la fin d’une partie du domaine",
  "url.host_too_long": "Limitez le domaine à 253 caractères, dont 63 au maximum d’un point au suivant",
  "url.host_idn": "Vérifiez l’orthographe du domaine internationalisé",
  "url.host_dotless": "Ajoutez l’extension du domaine, par exemple .com",
  "url.host_ending": "Terminez le domaine par au moins deux lettres, par exemple .com",
  "url.invalid_ip": "Écrivez l’adresse IP sous la forme 192.0.2.1 ou [2001:db8::1]",
  "url.invalid_port": "Indiquez un port compris entre 1 et 65535 après les deux-points",
  "url.not_public": "Saisissez une adresse Internet publique",

  "ip.invalid_v4": "Saisissez quatre nombres séparés par des points, par exemple 192.0.2.1",
  "ip.invalid_v6": "Saisissez huit groupes de chiffres hexadécimaux, ou moins avec un seul ::, par exemple 2001:db8::1",
  "ip.invalid_character": "Saisissez une adresse IP, par exemple 192.0.2.1 ou 2001:db8::1",
  "ip.out_of_range": "Utilisez des nombres compris entre 0 et 255",
  "ip.leading_zeros": "Supprimez les zéros au début de chaque nombre",
  "ip.port": "Saisissez l’adresse sans le port",
  "ip.brackets": "Saisissez l’adresse sans crochets",
  "ip.prefix": "Saisissez une seule adresse, sans barre oblique ni longueur de préfixe",
  "ip.zone": "Saisissez l’adresse sans le signe % ni la zone",
  "ip.invalid_zone": "Indiquez une interface réseau après le signe %, comme dans fe80::1%eth0",
  "ip.wrong_version": ({ version }) => `Saisissez une adresse IPv${write.value(version)}`,

  "ip_network.missing_prefix": "Ajoutez un / et la longueur du préfixe, par exemple 192.0.2.0/24 ou 2001:db8::/32",
  "ip_network.invalid_prefix": ({ max }) =>
    `Saisissez après le / une longueur de préfixe comprise entre 0 et ${write.value(max)}`,
  "ip_network.host_bits": "Saisissez la première adresse du réseau, par exemple 192.0.2.0/24 et non 192.0.2.1/24",
} satisfies Family;
