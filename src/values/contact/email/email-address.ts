import { foldCase } from "../../../core/text.js";
import { valueClass } from "../../../core/value-class.js";
import { TextValue } from "../../../core/value.js";
import { NON_ASCII, toAsciiHost } from "../../network/host-name.js";
import { maskAfterFirst } from "../mask-after-first.js";
import type { emailMessages } from "./messages.js";
import { MAX_ADDRESS_OCTETS } from "./octets.js";
import type { EmailAddressOptions } from "./options.js";
import { addressReader, loadAddress } from "./read-address.js";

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
  stored: () => ({ kind: "text", maxLength: MAX_ADDRESS_OCTETS }),
  headers: ["Email", "Email address", "Mail"],
  reader: addressReader,
  load: loadAddress,
  create: (seal, value): EmailAddress => new EmailAddress(seal, value),
  schema: () => ({
    type: "string",
    format: "idn-email",
    maxLength: MAX_ADDRESS_OCTETS,
    examples: ["name@example.com"],
  }),
}) {
  declare static readonly "~messages": typeof emailMessages;
  declare readonly "~brand": "EmailAddress";

  static override get name(): string {
    return "EmailAddress";
  }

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
    return NON_ASCII.test(this.value) ? foldCase(`${this.localPart}@${this.asciiDomain}`) : this.value.toLowerCase();
  }

  /** The first character and the domain, as in `j•••@example.com`. */
  override get masked(): string {
    return `${maskAfterFirst(this.localPart)}@${this.domain}`;
  }
}
