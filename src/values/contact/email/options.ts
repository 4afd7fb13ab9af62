import type { ParseOptions } from "../../../core/parser.js";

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

/** The options that bear on the syntax. */
export type SyntaxOptions = Omit<EmailAddressOptions, keyof ParseOptions>;
