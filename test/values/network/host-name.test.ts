import { domainToASCII } from "node:url";
import { EmailAddress, WebsiteUrl } from "domain-primitives";
import fc from "fast-check";
import { expect, test } from "vitest";
import { holds } from "../../support/property.js";
import { codesOf } from "../../support/results.js";
import { textOf } from "./support.js";

const ofLength = (length) => `${`${"a".repeat(63)}.`.repeat(3)}${"b".repeat(length - 196)}.com`;

test.each([
  ["63 octets a label", `${"a".repeat(63)}.com`, `${"a".repeat(63)}.com`],
  ["labels of digits", "1.163.com", "1.163.com"],
  ["hyphens in third and fourth place", "r3---sn.example.com", "r3---sn.example.com"],
  ["an international ending with a hyphen", "example.cañí-olé", "example.xn--ca-ol-fsay5a"],
  ["an international ending", "пример.рф", "xn--e1afmkfd.xn--p1ai"],
  ["every kind of dot", "a。b．c｡com", "a.b.c.com"],
  ["a sharp s", "faß.de", "xn--fa-hia.de"],
  ["a capital sharp s, which older runtimes read as ss", "FAẞ.de", "xn--fa-hia.de"],
  ["a Hebrew label that ends in a geresh", "קולג׳.co.il", domainToASCII("קולג׳.co.il")],
  ["Arabic", "مثال.إختبار", "xn--mgbh0fb.xn--kgbechtv"],
  ["Hebrew beside Latin labels", "a-1.אב1.com", domainToASCII("a-1.אב1.com")],
  ["a right-to-left label that ends in a mark", "א\u05b0.com", "xn--7cb7d.com"],
  ["Arabic digits after Arabic letters", "ب-١.com", domainToASCII("ب-١.com")],
  ["a symbol inside a right-to-left label", "אב☃ג.com", domainToASCII("אב☃ג.com")],
  ["Persian digits after Latin letters", "a۱.com", domainToASCII("a۱.com")],
  ["a leading digit beside left-to-right letters", "1ü.com", domainToASCII("1ü.com")],
  ["a label whose Punycode adapts its bias at exactly 455", "ab一亶龥.com", domainToASCII("ab一亶龥.com")],
])("both types accept %s", (_, host, ascii) => {
  expect(EmailAddress.createOrThrow(`jo@${host}`).asciiDomain).toBe(ascii);
  expect(WebsiteUrl.createOrThrow(`https://${host}`).host).toBe(ascii);
});

test.each([
  ["a percent-escape", "ex%61mple.com", "character"],
  ["a percent-escape that URL would decode", "ü%61.com", "character"],
  ["a bracket inside", "a[b.com", "character"],
  ["an underscore in the ending", "example.ab_cd", "character"],
  ["a sign that maps to a comma", "a，b.com", "character"],
  ["an underscore in the registered name", "my_shop.com", "character"],
  ["a leading hyphen", "-a.com", "hyphen"],
  ["a final hyphen that Punycode would hide", "ü-.com", "hyphen"],
  ["64 octets a label", `${"a".repeat(64)}.com`, "too_long"],
  ["a label that is too long in Punycode alone", `${"a".repeat(56)}ü.com`, "too_long"],
  ["254 octets", ofLength(254), "too_long"],
  ["Punycode that is cut short", "xn--0.com", "idn"],
  ["empty Punycode", "xn--.com", "idn"],
  ["Punycode of plain ASCII", "xn--abc-.com", "idn"],
  ["Punycode of a capital", "xn--wca.com", "idn"],
  ["Punycode past the last code point", "xn--99999999a.com", "idn"],
  ["Punycode of a label that starts with xn--", "xn--xn---3ra.com", "idn"],
  ["a sign that maps to a slash", "a／b.com", "idn"],
  ["a leading combining mark", "\u1ac1a.com", "idn"],
  ["Latin and then Hebrew in one label", "aא.com", "idn"],
  ["Hebrew and then Latin in one label", "אaב.com", "idn"],
  ["Arabic digits alone", "١.com", "idn"],
  ["Arabic and European digits together", "ب١1.com", "idn"],
  ["a leading digit beside a right-to-left label", "1a.אב.com", "idn"],
  ["a final symbol beside a right-to-left label", "a☃.אב.com", "idn"],
  ["European and Arabic digits in one label", "بب1ب١.com", "idn"],
  ["a closing quote that came with a paste", "example.com”", "character"],
  ["an en dash", "my–site.com", "character"],
  ["a Japanese comma", "example.com、", "character"],
  ["a symbol after the ending", "example.com✅", "ending"],
  ["a hyphen in an ending in ASCII", "example.co-uk", "ending"],
  ["a digit after an international ending", "пример.рф1", "ending"],
  ["a digit in the ending", "example.c0m", "ending"],
  ["a digit after the ending", "example.com1", "ending"],
  ["a number for an ending", "example.123", "ending"],
])("both types refuse %s", (_, host, cause) => {
  expect(codesOf(EmailAddress.tryCreate(`jo@${host}`))).toEqual([`email.domain_${cause}`]);
  expect(codesOf(WebsiteUrl.tryCreate(`https://${host}`))).toEqual([`url.host_${cause}`]);
});

test("a host may have 253 octets, and one of thousands is not even encoded", () => {
  expect(WebsiteUrl.createOrThrow(`https://${ofLength(253)}.`).host).toHaveLength(254);
  expect(codesOf(WebsiteUrl.tryCreate(`https://${"／".repeat(8000)}.com`))).toEqual(["url.host_too_long"]);
});

test.each([
  ["123", ["email.domain_ending"]],
  ["0x7f", ["email.domain_ending"]],
  ["1a", []],
  ["0xg", []],
  ["a1", []],
])("the dotless host %s passes unless a resolver would read it as a number", (host, codes) => {
  expect(codesOf(EmailAddress.tryCreate(`jo@${host}`, { allowDotlessDomain: true }))).toEqual(codes);
});

test("the Punycode decoder undoes Node's encoder", () => {
  holds(
    fc.property(textOf([..."az09üéßяж例え한𠮷"], 12, 1), (label) => {
      const { domain, asciiDomain } = EmailAddress.createOrThrow(`jo@${label}.com`);

      expect([domain, asciiDomain]).toEqual([`${label}.com`, domainToASCII(`${label}.com`)]);
    }),
  );
});

test("Punycode typed in full width stays Punycode, so that what it hides still loads", () => {
  expect(EmailAddress.createOrThrow("a@ｘｎ－－mgbn2ecje63gr19l.com").value).toBe("a@xn--mgbn2ecje63gr19l.com");
});
