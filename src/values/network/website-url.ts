import type { JsonSchema } from "../../core/json-schema.js";
import { requireOneOf } from "../../core/options.js";
import type { ParseOptions } from "../../core/parser.js";
import { isRefusal, refuser, type Outcome } from "../../core/refusal.js";
import { refuseLength } from "../../core/shared-issues.js";
import { MAX_VALUE_LENGTH, readText } from "../../core/text.js";
import { valueClass } from "../../core/value-class.js";
import { HIDDEN, TextValue } from "../../core/value.js";
import { INVISIBLE, isLocalName, MAX_HOST, MAX_LABEL, readHostName } from "./host-name.js";
import { toHref } from "./href.js";
import { isPublic } from "./ip-registry.js";
import { isIp, maskIp } from "./ip-text.js";

/** What `WebsiteUrl` accepts beyond, or short of, an ordinary web address. */
export interface WebsiteUrlOptions extends ParseOptions {
  /** The scheme to give an address that has none, such as `example.com`. */
  readonly defaultScheme?: "http" | "https" | undefined;
  /** Refuse `http://`. */
  readonly httpsOnly?: boolean | undefined;
  /** Accept `https://user:password@example.com`. */
  readonly allowCredentials?: boolean | undefined;
  /** Accept `http://intranet`. `localhost` needs no option. */
  readonly allowDotlessHost?: boolean | undefined;
  /** Refuse local names and addresses that are not public. No DNS is resolved, so a public name may still lead inside. */
  readonly publicOnly?: boolean | undefined;
}

/** The English messages of `WebsiteUrl`. */
export const urlMessages = {
  "url.missing_scheme": "Start the address with https://",
  "url.wrong_scheme": "Use an address that starts with https:// or http://",
  "url.malformed_scheme": "Start the address with exactly one https:// or http://",
  "url.https_required": "Use an address that starts with https://",
  "url.space": "Remove the spaces from the address",
  "url.invisible_character": "Type the address again, as it has an invisible character",
  "url.backslash": "Use / in place of \\",
  "url.credentials": "Enter a web address with no name, password or @ before the domain",
  "url.missing_host": "Add the domain, as in https://example.com",
  "url.host_character": "Use only letters, digits, hyphens and dots in the domain",
  "url.host_empty_label": "Remove the extra dot from the domain",
  "url.host_hyphen": "Remove the hyphen at the start or end of a part of the domain",
  "url.host_too_long": `Shorten the domain to ${MAX_HOST} characters, with at most ${MAX_LABEL} between two dots`,
  "url.host_idn": "Check the spelling of the international domain",
  "url.host_dotless": "Add the ending of the domain, as in example.com",
  "url.host_ending": "End the domain with two or more letters, as in example.com",
  "url.invalid_ip": "Write the IP address as in 192.0.2.1 or [2001:db8::1]",
  "url.invalid_port": "Enter a port from 1 to 65535 after the colon",
  "url.not_public": "Enter an address on the public internet",
};

const refuse = refuser(urlMessages);

// `URL` gives no reason and mends too much (it reads "https:\\0x7f.1" as a site), so the text is checked first.

/** A little over the 8,000 octets that RFC 9110, section 4.1, asks every server to take. */
const MAX_URL = 8192;
const MAX_PORT = 65535;

/** One slash or three, a lost colon, or an address pasted into a field that held "https://" already. */
const MALFORMED_SCHEME = /^https?(?::(?!\/\/)|:\/\/(?:\/|https?:?\/\/)|;?\/\/)/i;

/** In "example.com:8080" and "localhost:3000", what stands before the colon is a host. */
const OTHER_SCHEME = /^[a-z](?:[a-z\d+.-]*:\/\/|[a-z\d+-]*:(?!\d{1,5}(?:[/?#]|$)))/i;

/** Persian and emoji need joiners and variation selectors. */
const SPELLING_AIDS = /\p{Join_C}|\p{VS}/gu;

/** An underscore in the last two labels. No registry has a say in those before them. */
const REGISTERED_UNDERSCORE = /_[^._]*\.[^.]*$|\.[^._]*_[^.]*$/;

/** Gives the host as `URL` will read it. */
function readHost(host: string, { allowDotlessHost, publicOnly }: WebsiteUrlOptions): Outcome<string> {
  if (host === "") return refuse("url.missing_host");
  const ipv6 = /^\[(.*)\]$/.exec(host)?.[1];
  if (ipv6 === undefined ? isIp(host, 4) : isIp(ipv6, 6)) {
    return publicOnly && !isPublic(ipv6 ?? host) ? refuse("url.not_public") : host;
  }
  if (/^\[|:/.test(host)) return refuse("url.invalid_ip");

  const name = host.replace(/[.\u3002\uff0e\uff61]$/, "");
  // Punycode takes quadratic time, and mapping shrinks no text of this length to 253 octets.
  if (name.length > MAX_VALUE_LENGTH) return refuse("url.host_too_long");
  const checked = readHostName(name, allowDotlessHost || /^localhost$/i.test(name), REGISTERED_UNDERSCORE);
  if (typeof checked === "string") {
    return refuse(/^(?:0x[\da-f.x]*|\d[\d.x]*)$/i.test(name) ? "url.invalid_ip" : `url.host_${checked}`);
  }
  const [ascii] = checked;
  if (publicOnly && isLocalName(ascii)) return refuse("url.not_public");
  return name === host ? ascii : `${ascii}.`;
}

function readAnyUrl(text: string, options: WebsiteUrlOptions): Outcome<string> {
  if (MALFORMED_SCHEME.test(text)) return refuse("url.malformed_scheme");
  const [start = "", typedScheme] = /^(?:(https?):)?\/\//i.exec(text) ?? [];
  if (!typedScheme && OTHER_SCHEME.test(text)) return refuse("url.wrong_scheme");
  const scheme = typedScheme?.toLowerCase() ?? options.defaultScheme;
  if (!scheme) return refuse("url.missing_scheme");
  if (options.httpsOnly && scheme === "http") return refuse("url.https_required");
  if (/\p{space}/u.test(text)) return refuse("url.space");

  const [authority = ""] = text.slice(start.length).split(/[/?#]/, 1);
  const rest = text.slice(start.length + authority.length);
  if (INVISIBLE.test(authority + rest.replace(SPELLING_AIDS, "-"))) return refuse("url.invisible_character");
  if (/^[^?#\\]*\\/.test(text)) return refuse("url.backslash");

  const credentials = authority.slice(0, authority.lastIndexOf("@") + 1);
  // With no scheme, "jo@example.com" is an email address in the wrong field.
  if (credentials && !(options.allowCredentials && typedScheme)) return refuse("url.credentials");
  const hostAndPort = authority.slice(credentials.length);
  const port = /:[^:\]]*$/.exec(hostAndPort)?.[0] ?? "";
  const host = readHost(hostAndPort.slice(0, hostAndPort.length - port.length), options);
  if (isRefusal(host)) return host;
  if (!/^(?::(?:0*[1-9]\d*)?)?$/.test(port) || Number(port.slice(1)) > MAX_PORT) return refuse("url.invalid_port");

  const href = toHref(scheme, credentials, host + port, rest);
  return href.length > MAX_URL ? refuseLength(MAX_URL) : href;
}

// The fast path: a plain host with no "--" and so no Punycode, no dot segment, and nothing to encode.
const COMMON =
  /^(?:https?:\/\/)?[a-z\d]+(?:[.-][a-z\d]+)+(?=\/|$)(?<=\.[a-z]{2,})(?:(?:\/(?!\.|%2[eE])[\w.~%+,=:@-]*)+(?:[?#][\w.~%+,=:@&/?#-]*)?)?$/;
const COMMON_IN_ANY_CASE = new RegExp(COMMON, "i");

/** The href of an everyday address that is well within the limits, or undefined to leave it to the full path. */
function readCommonUrl(text: string, { defaultScheme, httpsOnly, publicOnly }: WebsiteUrlOptions): string | undefined {
  if (text.length > MAX_URL / 2) return undefined;
  const isLowerCase = COMMON.test(text);
  if (!isLowerCase && !COMMON_IN_ANY_CASE.test(text)) return undefined;
  const slash = text.indexOf("/");
  const hostStart = slash > 0 && text[slash - 1] === ":" ? slash + 2 : 0;
  const pathStart = hostStart > 0 ? text.indexOf("/", hostStart) : slash;
  const hostEnd = pathStart < 0 ? text.length : pathStart;
  if (hostEnd - hostStart > MAX_LABEL) return undefined;

  let href = isLowerCase ? text : text.slice(0, hostEnd).toLowerCase() + text.slice(hostEnd);
  if (publicOnly && isLocalName(href.slice(hostStart, hostEnd))) return undefined;
  if (hostStart === 0) {
    if (!defaultScheme) return undefined;
    href = `${defaultScheme}://${href}`;
  }
  if (httpsOnly && !href.startsWith("https")) return undefined;
  return pathStart < 0 ? `${href}/` : href;
}

function readUrl(input: unknown, options: WebsiteUrlOptions): Outcome<string> {
  const text = readText(input, MAX_URL);
  return typeof text === "string" ? (readCommonUrl(text, options) ?? readAnyUrl(text, options)) : text;
}

function maskHost(host: string): string {
  if (host.startsWith("[")) return `[${maskIp(host.slice(1, -1))}]`;
  return isIp(host, 4) ? maskIp(host) : host;
}

function urlSchema({ defaultScheme }: WebsiteUrlOptions, side: "input" | "output"): JsonSchema {
  // An href may hold a stray % or a |, which format "uri" (RFC 3986) does not allow, and nor does it a bare host.
  const form = side === "output" ? { pattern: "^https?://" } : !defaultScheme && { format: "uri" };
  return { type: "string", ...form, maxLength: MAX_URL, examples: ["https://example.com/"] };
}

/**
 * The address of a web page, stored as the `href` of the WHATWG URL Standard.
 *
 * Only the form is checked: no DNS is resolved and no page is fetched.
 *
 * @example
 * WebsiteUrl.tryCreate("Example.com/About", { defaultScheme: "https" }).map(String); // ok("https://example.com/About")
 */
export class WebsiteUrl extends valueClass<WebsiteUrl, string, WebsiteUrlOptions, typeof TextValue>(TextValue, {
  name: "WebsiteUrl",
  field: "website",
  options: {
    defaultScheme: "setting",
    httpsOnly: "flag",
    allowCredentials: "permission",
    allowDotlessHost: "permission",
    publicOnly: "flag",
  },
  stored: () => ({ kind: "text", maxLength: MAX_URL }),
  headers: ["Website", "URL", "Homepage", "Web"],
  reader: (options) => {
    requireOneOf("defaultScheme", options.defaultScheme, ["http", "https"]);
    return (input) => readUrl(input, options);
  },
  load: (json) => readUrl(json, { allowCredentials: true, allowDotlessHost: true }),
  create: (seal, value): WebsiteUrl => new WebsiteUrl(seal, value),
  schema: urlSchema,
}) {
  declare static readonly "~messages": typeof urlMessages;
  declare readonly "~brand": "WebsiteUrl";

  static override get name(): string {
    return "WebsiteUrl";
  }

  /** The scheme, without its colon. */
  get scheme(): "http" | "https" {
    return this.value.startsWith("https") ? "https" : "http";
  }

  /** The host in ASCII, without the port. An IPv6 address has its brackets. */
  get host(): string {
    return this.toURL().hostname;
  }

  /** The scheme and the host alone, as in `https://example.com/•••`. A host that is an IP address is masked too. */
  override get masked(): string {
    return `${this.scheme}://${maskHost(this.host)}/${HIDDEN}`;
  }

  /** A new `URL`, which is yours to change. */
  toURL(): URL {
    return new URL(this.value);
  }
}
