// The syntax is checked by hand: validator's `isEmail` gives no reason, throws on a lone surrogate, and is slower.
import { isRefusal, type Outcome, type Refusal } from "../../../core/refusal.js";
import { hostOfUrl, INVISIBLE, NON_ASCII, readHostName, type HostName } from "../../network/host-name.js";
import { refuse } from "./messages.js";
import { countOctets, MAX_ADDRESS_OCTETS, MAX_LOCAL_PART_OCTETS } from "./octets.js";
import type { SyntaxOptions } from "./options.js";

/** RFC 5322's `specials`, less the dot. A leading combining mark would attach to the text before it. */
const SPECIAL = /^\p{M}|[()<>[\]:;\\,"]/u;

/** RFC 5321's `Quoted-string`, widened by RFC 6531. */
const QUOTED = /^"(?:[^"\\]|\\[ -~])+"$/;

/** RFC 5321, section 4.1.3. An IPv4 part needs four numbers with no leading zeros, or `URL` would mend it. */
const IP_LITERAL = /^\[(?!.*(?:\b0\d+\.|\.0\d))(?:IPv6:([\da-f:]+(?:\.\d+\.\d+\.\d+)?)|(\d+\.\d+\.\d+\.\d+))\]$/i;

const LINK_SCHEME = /^mailto:/i;
const STRAY_DOT = /^\.|\.\.|\.$/;

/** Refuses a part with a dot too many. */
function refuseDots(part: string): Refusal {
  return refuse(part.includes("..") ? "email.consecutive_dots" : "email.misplaced_dot");
}

function checkLocalPart(local: string, options: SyntaxOptions): Refusal | undefined {
  if (!local) return refuse("email.missing_local_part");
  if (QUOTED.test(local)) {
    if (!options.allowQuotedLocalPart) return refuse("email.quoted_local_part");
  } else {
    if (local.includes("@")) return refuse("email.multiple_at");
    if (local.includes(" ")) return refuse("email.space");
    if (SPECIAL.test(local)) return refuse(LINK_SCHEME.test(local) ? "email.mailto" : "email.local_part_character");
    if (STRAY_DOT.test(local)) return refuseDots(local);
  }
  return countOctets(local) > MAX_LOCAL_PART_OCTETS ? refuse("email.local_part_too_long") : undefined;
}

/** `URL` checks the address and gives an IPv6 one a single spelling. */
function readIpDomain(domain: string): Outcome<HostName> {
  const [, ipv6, ipv4 = ""] = IP_LITERAL.exec(domain) ?? [];
  const host = hostOfUrl(ipv6 ? `[${ipv6}]` : ipv4);
  if (!host) return refuse("email.invalid_ip_domain");
  const literal = ipv6 ? `[IPv6:${host.slice(1)}` : domain;
  return [literal, literal];
}

function readDomain(domain: string, options: SyntaxOptions): Outcome<HostName> {
  if (!domain) return refuse("email.missing_domain");
  if (domain.includes(" ")) return refuse("email.space");
  if (domain.startsWith("[")) return options.allowIpDomain ? readIpDomain(domain) : refuse("email.ip_domain");
  const host = readHostName(domain, options.allowDotlessDomain);
  if (typeof host !== "string") return host;
  return host === "empty_label" ? refuseDots(domain) : refuse(`email.domain_${host}`);
}

/** The full path: checks any text by RFC 5321 and RFC 6531, and gives the address in its stored spelling. */
export function readAnyAddress(text: string, options: SyntaxOptions): Outcome<string> {
  const at = text.lastIndexOf("@");
  if (at < 0) return refuse("email.missing_at");
  // NFC neither makes nor removes an invisible character, but it can make a special one: U+037E becomes ";".
  const [unseen] = INVISIBLE.exec(text.replaceAll(" ", "-")) ?? [];
  if (unseen) return refuse(/\s/.test(unseen) ? "email.space" : "email.invisible_character");
  if (text.includes("<") && text.includes(">", at)) return refuse("email.display_name");

  const local = (options.lowercase ? text.slice(0, at).toLowerCase() : text.slice(0, at)).normalize();
  const domain = checkLocalPart(local, options) ?? readDomain(text.slice(at + 1), options);
  if (isRefusal(domain)) return domain;
  const isTooLong = domain.some((spelling) => countOctets(`${local}@${spelling}`) > MAX_ADDRESS_OCTETS);
  if (isTooLong) return refuse("email.too_long");
  const [, typedDomain] = domain;
  const address = `${local}@${typedDomain}`;
  return options.asciiOnly && NON_ASCII.test(address) ? refuse("email.non_ascii") : address;
}
