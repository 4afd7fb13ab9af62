import { refuser } from "../../../core/refusal.js";

/** The English messages of `EmailAddress`. */
export const emailMessages = {
  "email.missing_at": "Add the @, as in name@example.com",
  "email.multiple_at": "Enter one address, with only one @",
  "email.display_name": "Enter the address alone, without a name or angle brackets",
  "email.mailto": "Remove mailto: from the start of the address",
  "email.space": "Remove the spaces from the address",
  "email.invisible_character": "Type the address again, as it has an invisible character",
  "email.non_ascii": "Use an address without accents or non-Latin letters",
  "email.too_long": "Use an address of at most 254 characters, or fewer if it has accents or non-Latin letters",
  "email.missing_local_part": "Add the part before the @",
  "email.local_part_character":
    "Remove any commas, colons, semicolons, brackets, quotation marks, backslashes and loose accents before the @",
  "email.pasted_punctuation": "Remove or retype any curly quotes, dashes, bullets and full-width signs before the @",
  "email.local_part_too_long":
    "Use at most 64 characters before the @, or fewer if there are accents or non-Latin letters",
  "email.quoted_local_part": "Remove the quotation marks before the @",
  "email.consecutive_dots": "Remove one of the two dots in a row",
  "email.misplaced_dot": "Remove the dot at the start, at the end or next to the @",
  "email.missing_domain": "Add the domain after the @, as in name@example.com",
  "email.domain_character": "Use only letters, digits, hyphens and dots after the @",
  "email.domain_hyphen": "Remove the hyphen at the start or end of a part of the domain",
  "email.domain_too_long": "Shorten the domain after the @ to at most 253 characters, with at most 63 between dots",
  "email.domain_idn": "Check the spelling of the international domain after the @",
  "email.domain_dotless": "Add the ending of the domain, such as .com",
  "email.domain_ending": "End the domain with two or more letters, such as .com",
  "email.ip_domain": "Use a domain name after the @, not an IP address",
  "email.invalid_ip_domain": "Write the IP address as in [192.0.2.1] or [IPv6:2001:db8::1]",
};

/** Refuses with a code of `EmailAddress`. */
export const refuse = /* @__PURE__ */ refuser(emailMessages);
