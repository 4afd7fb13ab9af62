import type { ParseOptions } from "../../core/parser.js";
import { isRefusal, refuser, type Outcome, type Refusal } from "../../core/refusal.js";
import { foldCase, readText } from "../../core/text.js";
import { valueClass } from "../../core/value-class.js";
import { TextValue } from "../../core/value.js";
import { hostOfUrl, INVISIBLE, NON_ASCII, readHostName, toAsciiHost, type HostName } from "../network/host-name.js";

/** What `EmailAddress` accepts beyond, or short of, an ordinary address. */
export interface EmailAddressOptions extends ParseOptions {
  /** Accept `"jo doe"@example.com`. */
  readonly allowQuotedLocalPart?: boolean | undefined;
  /** Accept `jo@[192.0.2.1]` and `jo@[IPv6:2001:db8::1]`. */
  readonly allowIpDomain?: boolean | undefined;
  /** Accept `jo@localhost`. */
  readonly allowDotlessDomain?: boolean | undefined;
  /** Refuse an address that holds anything but ASCII. A domain in Punycode passes. */
  readonly asciiOnly?: boolean | undefined;
  /** Put the local part in lower case too. */
  readonly lowercase?: boolean | undefined;
}

/** The English messages of `EmailAddress`. */
export const emailMessages = {
  "email.missing_at": "Add the @, as in name@example.com",
  "email.multiple_at": "Use only one @",
  "email.display_name": "Remove the name and the brackets from the address",
  "email.space": "Remove the spaces from the address",
  "email.invisible_character": "Type the address again, as it has an invisible character",
  "email.non_ascii": "Use only English letters in the address",
  "email.too_long": "Shorten the address",
  "email.missing_local_part": "Add the part before the @",
  "email.local_part_character": "Remove any mailto:, commas, quotes and brackets before the @",
  "email.local_part_too_long": "Shorten the part before the @",
  "email.quoted_local_part": "Remove the quotes from the address",
  "email.consecutive_dots": "Remove one of the two dots in a row",
  "email.misplaced_dot": "Remove the dot at the start or end, or next to the @",
  "email.missing_domain": "Add the domain, as in name@example.com",
  "email.domain_character": "Use only letters, digits, hyphens and dots in the domain",
  "email.domain_hyphen": "Remove the hyphen at the start or end of a part of the domain",
  "email.domain_too_long": "Shorten the domain",
  "email.domain_idn": "Check the spelling of the domain",
  "email.domain_dotless": "Add the ending of the domain, as in example.com",
  "email.domain_ending": "End the domain with letters, as in example.com",
  "email.ip_domain": "Use a domain, not an IP address",
  "email.invalid_ip_domain": "Check the IP address in the brackets",
};

const refuse = refuser(emailMessages);

// The syntax is checked by hand: validator's `isEmail` gives no reason, throws on a lone surrogate, and is slower.

/** RFC 5321, section 4.5.3.1, in octets. Its 256 for a path counts the angle brackets. */
const MAX_LOCAL_PART = 64;
const MAX_ADDRESS = 254;

/** RFC 5322's `specials`, less the dot. A leading combining mark would attach to the text before it. */
const SPECIAL = /^\p{M}|[()<>[\]:;\\,"]/u;

/** RFC 5321's `Quoted-string`, widened by RFC 6531. */
const QUOTED = /^"(?:[^"\\]|\\[ -~])+"$/;

/** RFC 5321, section 4.1.3. An IPv4 part needs four numbers with no leading zeros, or `URL` would mend it. */
const IP_LITERAL = /^\[(?!.*(?:\b0\d+\.|\.0\d))(?:IPv6:([\da-f:]+(?:\.\d+\.\d+\.\d+)?)|(\d+\.\d+\.\d+\.\d+))\]$/i;

const octets = (text: string): number => (NON_ASCII.test(text) ? new TextEncoder().encode(text) : text).length;

/** Refuses a part with a dot too many. */
const refuseDots = (part: string): Refusal =>
  refuse(part.includes("..") ? "email.consecutive_dots" : "email.misplaced_dot");

function checkLocalPart(local: string, options: EmailAddressOptions): Refusal | undefined {
  if (!local) return refuse("email.missing_local_part");
  if (QUOTED.test(local)) {
    if (!options.allowQuotedLocalPart) return refuse("email.quoted_local_part");
  } else {
    if (local.includes("@")) return refuse("email.multiple_at");
    if (local.includes(" ")) return refuse("email.space");
    if (SPECIAL.test(local)) return refuse("email.local_part_character");
    if (/^\.|\.\.|\.$/.test(local)) return refuseDots(local);
  }
  return octets(local) > MAX_LOCAL_PART ? refuse("email.local_part_too_long") : undefined;
}

/** `URL` checks the address and gives an IPv6 one a single spelling. */
function readIpDomain(domain: string): Outcome<HostName> {
  const [, ipv6, ipv4 = ""] = IP_LITERAL.exec(domain) ?? [];
  const host = hostOfUrl(ipv6 ? `[${ipv6}]` : ipv4);
  if (!host) return refuse("email.invalid_ip_domain");
  const literal = ipv6 ? `[IPv6:${host.slice(1)}` : domain;
  return [literal, literal];
}

function readDomain(domain: string, options: EmailAddressOptions): Outcome<HostName> {
  if (!domain) return refuse("email.missing_domain");
  if (domain.includes(" ")) return refuse("email.space");
  if (domain.startsWith("[")) return options.allowIpDomain ? readIpDomain(domain) : refuse("email.ip_domain");
  const host = readHostName(domain, options.allowDotlessDomain);
  if (typeof host !== "string") return host;
  return host === "empty_label" ? refuseDots(domain) : refuse(`email.domain_${host}`);
}

function readAnyAddress(text: string, options: EmailAddressOptions): Outcome<string> {
  const at = text.lastIndexOf("@");
  if (at < 0) return refuse("email.missing_at");
  // NFC neither makes nor removes an invisible character, but it can make a special one: U+037E becomes ";".
  const [unseen] = INVISIBLE.exec(text.replaceAll(" ", "-")) ?? [];
  if (unseen) return refuse(/\s/.test(unseen) ? "email.space" : "email.invisible_character");
  if (text.includes("<") && text.includes(">", at)) return refuse("email.display_name");

  const local = (options.lowercase ? text.slice(0, at).toLowerCase() : text.slice(0, at)).normalize();
  const domain = checkLocalPart(local, options) ?? readDomain(text.slice(at + 1), options);
  if (isRefusal(domain)) return domain;
  if (domain.some((spelling) => octets(`${local}@${spelling}`) > MAX_ADDRESS)) return refuse("email.too_long");
  const address = `${local}@${domain[1]}`;
  return options.asciiOnly && NON_ASCII.test(address) ? refuse("email.non_ascii") : address;
}

// The fast path: an everyday address, too short to break a limit, with no "--" and so no Punycode.
const COMMON = /^[\w+-]+(?:\.[\w+-]+)*@[a-z\d]+(?:[.-][a-z\d]+)*\.[a-z]{2,}$/;
const COMMON_IN_ANY_CASE = new RegExp(COMMON, "i");

function readAddress(input: unknown, options: EmailAddressOptions): Outcome<string> {
  const text = readText(input);
  if (typeof text !== "string") return text;
  const isShort = text.length <= MAX_LOCAL_PART;
  if (isShort && !options.lowercase && COMMON.test(text)) return text;
  const kept = options.lowercase ? 0 : text.indexOf("@");
  return isShort && COMMON_IN_ANY_CASE.test(text)
    ? text.slice(0, kept) + text.slice(kept).toLowerCase()
    : readAnyAddress(text, options);
}

/**
 * An email address by RFC 5321 and RFC 6531, such as `Jo.Doe@example.com`.
 *
 * The local part keeps its case, dots and `+tag`; the domain is in lower case. Only the form is checked, not that the
 * domain or the mailbox exists.
 *
 * @example
 * EmailAddress.tryCreate(" Jo.Doe@Example.COM ").map(String); // ok("Jo.Doe@example.com")
 */
export class EmailAddress extends valueClass<EmailAddress, string, EmailAddressOptions, typeof TextValue>(TextValue, {
  name: "EmailAddress",
  field: "email",
  options: {
    allowQuotedLocalPart: "permission",
    allowIpDomain: "permission",
    allowDotlessDomain: "permission",
    asciiOnly: "flag",
    lowercase: "flag",
  },
  stored: () => ({ kind: "text", maxLength: MAX_ADDRESS }),
  headers: ["Email", "Email address", "Mail"],
  reader: (options) => (input) => readAddress(input, options),
  load: (json) => readAddress(json, { allowQuotedLocalPart: true, allowIpDomain: true, allowDotlessDomain: true }),
  create: (seal, value): EmailAddress => new EmailAddress(seal, value),
  schema: () => ({
    type: "string",
    format: "idn-email",
    maxLength: MAX_ADDRESS,
    examples: ["name@example.com"],
  }),
}) {
  static override readonly name = "EmailAddress";
  declare static readonly "~messages": typeof emailMessages;
  declare readonly "~brand": "EmailAddress";

  /** The part before the @. */
  get localPart(): string {
    return this.value.slice(0, this.value.lastIndexOf("@"));
  }

  /** The part after the @, in Unicode or Punycode as it was typed. */
  get domain(): string {
    return this.value.slice(this.value.lastIndexOf("@") + 1);
  }

  /** The domain as DNS spells it. */
  get asciiDomain(): string {
    return toAsciiHost(this.domain) ?? this.domain;
  }

  /** The address in lower case with an ASCII domain: case and Unicode-or-Punycode make no difference. */
  override get key(): string {
    return foldCase(`${this.localPart}@${this.asciiDomain}`);
  }
}
