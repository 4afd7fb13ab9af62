import { breaksBidiRule } from "./bidi-rule.js";
import { decodePunycode } from "./punycode.js";

/** Why a host name is refused. Email addresses and URLs each give these a code and a message. */
export type HostFault = "character" | "empty_label" | "hyphen" | "too_long" | "idn" | "dotless" | "ending";

/** A checked host name in lower case: in ASCII, and with each label in Unicode or Punycode as it was typed. */
export type HostName = readonly [ascii: string, typed: string];

/** The octets of a label, by RFC 1035. */
export const MAX_LABEL = 63;

/** The characters of a whole name: the 255 octets of RFC 1035, less its first length and its root label. */
export const MAX_HOST = 253;

/** What a label in Punycode starts with (RFC 5890, section 2.3.2.5). */
const ACE_PREFIX = "xn--";

/** What cannot be seen, or shows only as a replacement mark. Unassigned characters pass, since runtimes differ on them. */
export const INVISIBLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Co}\p{Z}\p{DI}\p{NChar}\u2800\ufffc\ufffd]/u;

/** Any character beyond printable ASCII. */
export const NON_ASCII = /[^ -~]/;

/** UTS 46 lets quotes, dashes and bullets through. No registry does, and they come along when an address is pasted. */
const PASTED_PUNCTUATION = /[\u2010-\u205e\u3001\u3008-\u301f\xab\xbb]/;

/** What resolvers read as an IPv4 address. */
const NUMBER = /^(?:\d+|0x[\da-f]*)$/;

/** Whether the last label can end a name: two or more letters, or an international word, which may have hyphens. */
function isEnding(label: string): boolean {
  return NON_ASCII.test(label) ? /^[\p{L}\p{M}-]+$/u.test(label) : /^[a-z]{2,}$/.test(label);
}

/** The host that `URL` makes of the text, or undefined if it refuses. */
export function hostOfUrl(host: string): string | undefined {
  try {
    return new URL(`http://${host}`).hostname;
  } catch {
    return undefined;
  }
}

/** IDNA's ToASCII (UTS 46), which leaves ASCII as it is. The extra label keeps `URL` from reading digits as an IPv4 address. */
export function toAsciiHost(host: string): string | undefined {
  if (!NON_ASCII.test(host)) return host;
  // The capital ẞ maps to ß since Unicode 15.1, and in older runtimes to "ss", which is another domain.
  return hostOfUrl(`${host.replaceAll("ẞ", "ß")}.a`)?.slice(0, -".a".length);
}

/** Some runtimes let any `xn--` label through, so each is decoded here and must encode to itself, or gives "". */
function toUnicodeLabel(label: string): string {
  if (!label.startsWith(ACE_PREFIX)) return label;
  const decoded = decodePunycode(label.slice(ACE_PREFIX.length));
  return decoded && !/^(?:xn--|\p{M})/u.test(decoded) && toAsciiHost(decoded) === label ? decoded : "";
}

/**
 * Checks a host name: RFC 1035, section 2.3.4, for the lengths, and RFC 1123 and UTS 46 for the labels.
 *
 * @param misfit Finds what the name in ASCII may not hold. By default, an underscore anywhere.
 */
export function readHostName(host: string, allowsDotless?: boolean, misfit = /_/): HostName | HostFault {
  // `URL` would silently drop an invisible character, decode a percent-escape, or end the host at a slash.
  if (/(?![\w.-])[ -~]/.test(host) || INVISIBLE.test(host)) return "character";
  const typedLabels = host.normalize("NFKC").split(/[.\u3002]/);
  if (typedLabels.includes("")) return "empty_label";
  const ascii = toAsciiHost(host)?.toLowerCase();
  if (!ascii) return "idn";

  const labels = ascii.split(".");
  if (/[^\w.-]|^\.|\.\.|\.$/.test(ascii) || misfit.test(ascii)) return "character";
  if (ascii.length > MAX_HOST || labels.some((label) => label.length > MAX_LABEL)) return "too_long";
  const unicode = labels.map(toUnicodeLabel);
  if (unicode.some((label) => /^-|-$/.test(label))) return "hyphen";
  if (unicode.includes("") || breaksBidiRule(unicode)) return "idn";
  const name = unicode.join(".");
  if (PASTED_PUNCTUATION.test(name)) return "character";
  if (labels.length === 1 && !allowsDotless) return "dotless";
  if (labels.length === 1 ? NUMBER.test(name) : !isEnding(unicode.at(-1) ?? "")) return "ending";
  return [
    ascii,
    labels.map((label, index) => (/^xn--/i.test(typedLabels[index] ?? "") ? label : unicode[index])).join("."),
  ];
}

/** Endings that public DNS does not serve: RFC 6761, RFC 6762 with its appendix G, RFC 7686, RFC 8375, RFC 9476, and `localdomain`. */
const LOCAL_ENDING =
  /\.(?:local(?:host|domain)?|internal|intranet|private|corp|home|lan|test|invalid|onion|alt|home\.arpa)$/;

/** Whether a host name in ASCII means something only on a private network. */
export function isLocalName(host: string): boolean {
  return !host.includes(".") || LOCAL_ENDING.test(`.${host}`);
}
