import { domainToASCII } from "node:url";
import { EmailAddress, WebsiteUrl } from "domain-primitives";
import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { holds } from "../../support/property.js";
import { codesOf, issuesOf } from "../../support/results.js";
import { countCalls, expectStable, flags, textOf, verdictOf } from "../network/support.js";

const email = EmailAddress.createOrThrow;
const quoted = { allowQuotedLocalPart: true };
const ip = { allowIpDomain: true };

/** An address of that many octets whose parts are all within their limits. */
const ofLength = (length) => `${"a".repeat(64)}@${"b".repeat(63)}.${"c".repeat(63)}.${"d".repeat(length - 197)}.com`;

describe("accepts", () => {
  test.each([
    ["capitals, kept before the @ only", "Jo.Doe@Example.COM", "Jo.Doe@example.com"],
    ["what a paste leaves", "\ufeff\u202a jo@example.com\u202c\r\n", "jo@example.com"],
    ["capitals, lowered on request", "Jo@example.com", "jo@example.com", { lowercase: true }],
    ["capitals on both sides, lowered on request", "Jo@Example.com", "jo@example.com", { lowercase: true }],
    ["accented capitals, lowered on request", "ÉVA@example.com", "éva@example.com", { lowercase: true }],
    ["a combining accent, as NFC", "E\u0301va@example.com", "Éva@example.com"],
    ["an international domain, in lower case", "jo@MÜNCHEN.de", "jo@münchen.de"],
    ["Punycode, as Punycode", "jo@XN--MNCHEN-3YA.de", "jo@xn--mnchen-3ya.de", { asciiOnly: true }],
    ["an ideographic full stop", "jo@例え。テスト", "jo@例え.テスト"],
    ["a full-width domain", "jo@ｅｘａｍｐｌｅ．ｃｏｍ", "jo@example.com"],
    ["an IPv6 literal, in one spelling", "jo@[ipv6:2001:DB8:0::1]", "jo@[IPv6:2001:db8::1]", ip],
    ["an IPv6 literal that ends in IPv4", "jo@[IPv6:::ffff:192.0.2.1]", "jo@[IPv6:::ffff:c000:201]", ip],
    ["an IPv6 literal that ends in long numbers", "jo@[IPv6:::198.51.100.10]", "jo@[IPv6:::c633:640a]", ip],
  ])("%s", (_, input, stored, options?) => {
    expect(email(input, options).value).toBe(stored);
    expectStable(EmailAddress, email(input, options), options);
  });

  test.each([
    ["dots and a tag", "j.o+news@example.com"],
    ["every sign of atext", "!#$%&'*+-/=?^_`{|}~@example.com"],
    ["mailto as a name", "mailto@münchen.de"],
    ["Devanagari", "संपर्क@डाटामेल.भारत"],
    ["a letter beyond the BMP", "𠮷田@example.jp"],
    ["Unicode and Punycode labels side by side", "jo@bücher.xn--mnchen-3ya.de"],
    ["64 octets before the @", `${"é".repeat(32)}@example.com`],
    ["254 octets", ofLength(254)],
    ["a quoted space", '"jo doe"@example.com', quoted],
    ["quoted signs", '"a@b..<c>\\"mailto:"@example.com', quoted],
    ["an IPv4 literal", "jo@[192.0.2.10]", ip],
    ["an IPv4 literal of long numbers", "jo@[198.51.100.10]", ip],
    ["xn-- inside a Unicode label", "jo@axn--ü.de"],
    ["a dotless domain", "root@localhost", { allowDotlessDomain: true }],
  ])("%s as it is", (_, input, options?) => {
    expect(email(input, options).value).toBe(input);
    expectStable(EmailAddress, email(input, options), options);
  });
});

describe("refuses", () => {
  test.each([
    ["jo.example.com", "missing_at", "Add the @, as in name@example.com"],
    ["a@example.com,b@example.com", "multiple_at", "Enter one address, with only one @"],
    ["Jo Doe <jo@example.com>", "display_name", "Enter the address alone, without a name or angle brackets"],
    [
      "o’brien@example.com",
      "pasted_punctuation",
      "Remove or retype any curly quotes, dashes, bullets and full-width signs before the @",
    ],
    ["MailTo:jo@example.com", "mailto", "Remove mailto: from the start of the address"],
    ["jo doe@example.com", "space", "Remove the spaces from the address"],
    ["jo\u200b@example.com", "invisible_character", "Type the address again, as it has an invisible character"],
    ["éva@example.com", "non_ascii", "Use an address without accents or non-Latin letters", { asciiOnly: true }],
    [
      ofLength(255),
      "too_long",
      "Use an address of at most 254 characters, or fewer if it has accents or non-Latin letters",
    ],
    ["@example.com", "missing_local_part", "Add the part before the @"],
    [
      "jo,doe@example.com",
      "local_part_character",
      "Remove any commas, colons, semicolons, brackets, quotation marks, backslashes and loose accents before the @",
    ],
    [
      `${"a".repeat(65)}@example.com`,
      "local_part_too_long",
      "Use at most 64 characters before the @, or fewer if there are accents or non-Latin letters",
    ],
    ['"jo"@example.com', "quoted_local_part", "Remove the quotation marks before the @"],
    ["jo..doe@example.com", "consecutive_dots", "Remove one of the two dots in a row"],
    ["jo.@example.com", "misplaced_dot", "Remove the dot at the start, at the end or next to the @"],
    ["jo@", "missing_domain", "Add the domain after the @, as in name@example.com"],
    ["jo@example,com", "domain_character", "Use only letters, digits, hyphens and dots after the @"],
    ["jo@example-.com", "domain_hyphen", "Remove the hyphen at the start or end of a part of the domain"],
    [
      `jo@${"a".repeat(64)}.com`,
      "domain_too_long",
      "Shorten the domain after the @ to at most 253 characters, with at most 63 between dots",
    ],
    ["jo@xn--0.com", "domain_idn", "Check the spelling of the international domain after the @"],
    ["jo@example", "domain_dotless", "Add the ending of the domain, such as .com"],
    ["jo@example.c", "domain_ending", "End the domain with two or more letters, such as .com"],
    ["jo@[192.0.2.1]", "ip_domain", "Use a domain name after the @, not an IP address"],
    ["jo@[192.0.2]", "invalid_ip_domain", "Write the IP address as in [192.0.2.1] or [IPv6:2001:db8::1]", ip],
  ])("%s as %s", (input, cause, message, options?) => {
    expect(issuesOf(EmailAddress.tryCreate(input, options))).toEqual([
      { code: `email.${cause}`, path: [], field: "email", message, params: {} },
    ]);
  });

  test.each([
    ["a blank", " \u200b", "required"],
    ["a number", 5, "wrong_type"],
    ["1,025 characters", "a".repeat(1025), "too_long"],
    ["a forged header", "jo@example.com\r\nBcc: x@example.com", "email.space"],
    ["a space in the domain", "jo@exam ple.com", "email.space"],
    ["a no-break space in quotes", '"jo\u00a0doe"@example.com', "email.space", quoted],
    ["a joiner beside a quoted space", '"jo \u200ddoe"@example.com', "email.invisible_character", quoted],
    ["two lone surrogates around a space", '"\ud83d \ude00"@example.com', "email.invisible_character", quoted],
    ["a lone surrogate", "\ud800@example.com", "email.invisible_character"],
    ["a soft hyphen, which IDNA would drop", "jo@exam\u00adple.com", "email.invisible_character"],
    ["a sign that NFC turns into a semicolon", "jo\u037e@example.com", "email.local_part_character"],
    ["a leading combining mark", "\u0301jo@example.com", "email.local_part_character"],
    ["a comment", "jo(work)@example.com", "email.local_part_character"],
    ["a comma after a dot", "jo.,@example.com", "email.local_part_character"],
    ["an unclosed angle bracket", "<jo@example.com", "email.local_part_character"],
    ["a closing angle bracket alone", "jo@example.com>", "email.domain_character"],
    ["empty quotes", '""@example.com', "email.local_part_character", quoted],
    ["text before quotes", 'a"jo"@example.com', "email.local_part_character", quoted],
    ["text after quotes", '"jo"a@example.com', "email.local_part_character", quoted],
    ["a leading dot", ".jo@example.com", "email.misplaced_dot"],
    ["a final dot", "jo@example.com.", "email.misplaced_dot"],
    ["two dots in the domain", "jo@example..com", "email.consecutive_dots"],
    ["an underscore in a sub-domain", "jo@a_b.example.com", "email.domain_character"],
    ["66 octets in 33 letters", `${"é".repeat(33)}@example.com`, "email.local_part_too_long"],
    [
      "255 octets in Punycode alone",
      ofLength(241).replace(".com", ".münchen.de").replace("@", "@ab."),
      "email.too_long",
    ],
    ["255 octets in UTF-8 alone", `jo@${`${"例".repeat(30)}.`.repeat(3)}com`, "email.too_long"],
    ["a Unicode domain, if ASCII is asked for", "jo@münchen.de", "email.non_ascii", { asciiOnly: true }],
    ["an IPv4 address with no brackets", "jo@192.0.2.1", "email.domain_ending", ip],
    ["an octal literal", "jo@[192.0.2.010]", "email.invalid_ip_domain", ip],
    ["a literal that starts in octal", "jo@[010.0.2.1]", "email.invalid_ip_domain", ip],
    ["text before a literal", "jo@[[192.0.2.1]", "email.invalid_ip_domain", ip],
    ["a literal of dots", "jo@[...]", "email.invalid_ip_domain", ip],
    ["an IPv6 literal with no tag", "jo@[2001:db8::1]", "email.invalid_ip_domain", ip],
    ["an IPv6 literal that ends in octal", "jo@[IPv6:::01.2.3.4]", "email.invalid_ip_domain", ip],
    ["text after a literal", "jo@[192.0.2.1]x", "email.invalid_ip_domain", ip],
  ])("%s", (_, input, code, options?) => {
    expect(codesOf(EmailAddress.tryCreate(input, options))).toEqual([code]);
  });
});

describe("pasted punctuation before the @", () => {
  const pasted = [..."‘’“”„«»´–—‑−•‣●■►→➢✓…．，＿－＋。、「」"].map((sign) => `jo${sign}x@example.com`);

  test.each([...pasted, "·jo@example.com", "・jo@example.com"])("is refused in %s, which still loads", (input) => {
    expect(codesOf(EmailAddress.tryCreate(input))).toEqual(["email.pasted_punctuation"]);
    expect(EmailAddress.fromJSON(input).unwrapOr(undefined)?.value).toBe(input);
  });

  test.each(["o'brien", "col·legi", "ジョン・スミス", "佐々木", "ｊｏ", "мʼята"])("is not in %s", (local) => {
    expect(email(`${local}@example.com`).localPart).toBe(local);
  });
});

test.each([
  ["%", 64],
  ["é", 32],
  ["例", 21],
  ["𠮷", 16],
])("%s fits %d times before the @, also with no TextEncoder", (character, times) => {
  vi.stubGlobal("TextEncoder", undefined);
  onTestFinished(() => vi.unstubAllGlobals());
  const codesFor = (count) => codesOf(EmailAddress.tryCreate(`${character.repeat(count)}@münchen.de`));

  expect([codesFor(times), codesFor(times + 1)]).toEqual([[], ["email.local_part_too_long"]]);
});

describe("a value", () => {
  test.each([
    ["jo.doe@example.com", "j•••@example.com"],
    ["j@example.com", "•••@example.com"],
    ["𠮷田@example.jp", "𠮷•••@example.jp"],
  ])("%s is masked as %s", (input, masked) => {
    expect(email(input).masked).toBe(masked);
  });

  test.each([
    ["Jo@München.de", "Jo", "münchen.de", "xn--mnchen-3ya.de", "jo@xn--mnchen-3ya.de"],
    ['"a@B"@example.com', '"a@B"', "example.com", "example.com", '"a@b"@example.com'],
    ["jo@[IPv6:::1]", "jo", "[IPv6:::1]", "[IPv6:::1]", "jo@[ipv6:::1]"],
  ])("%s has its parts and key", (input, ...parts) => {
    const { localPart, domain, asciiDomain, key } = email(input, { ...quoted, ...ip });

    expect([localPart, domain, asciiDomain, key]).toEqual(parts);
  });

  test.each([
    ["JO@example.com", "jo@EXAMPLE.com", true],
    ["jo@münchen.de", "jo@xn--mnchen-3ya.de", true],
    ["ΟΔΟΣ@example.com", "οδοσ@example.com", true],
    ["j.o@example.com", "jo@example.com", false],
    ["jo+a@example.com", "jo@example.com", false],
    ["jo@faß.de", "jo@fass.de", false],
  ])("%s equals %s: %s", (one, other, expected) => {
    expect(email(one).equals(email(other))).toBe(expected);
    expect(email(one).key === email(other).key).toBe(expected);
  });

  test("equals no text and no value of another type", () => {
    expect(email("jo@example.com").equals("jo@example.com")).toBe(false);
    expect(EmailAddress.is(WebsiteUrl.createOrThrow("https://example.com"))).toBe(false);
  });

  test("has a JSON Schema", () => {
    const schemaOf = (parser) => parser["~standard"].jsonSchema.output({ target: "draft-07" });

    expect(schemaOf(EmailAddress)).toEqual({
      type: "string",
      format: "idn-email",
      maxLength: 254,
      examples: ["name@example.com"],
    });
  });
});

test.each([
  ["a plain address", "jo@example.com", 0],
  ["dots, a tag and a sub-domain", "jo.doe+news@mail.my-shop.com", 0],
  ["capitals", "Jo@Example.COM", 0],
  ["64 characters", "@example.com".padStart(64, "a"), 0],
  ["an accent", "éva@example.com", 2],
])("%s (%s) is normalised %d times, as only the full path does that", (_, input, calls) => {
  expect(countCalls(() => email(input), String.prototype, "normalize")).toBe(calls);
});

describe("for any input", () => {
  const anyOptions = flags("allowQuotedLocalPart", "allowIpDomain", "allowDotlessDomain", "asciiOnly", "lowercase");

  test("the fast path agrees with the full path, which a full-width dot forces", () => {
    const local = textOf([..."abcXYZ019_+-.", "a".repeat(30)], 5);
    const domain = textOf([..."abcXYZ019-._", "xn--", "a".repeat(30)], 4);
    const ending = fc.constantFrom("com", "org", "DE", "c", "c1", "a-b");

    holds(
      fc.property(local, domain, ending, anyOptions, (local, domain, ending, options) => {
        const read = (dot) => verdictOf(EmailAddress.tryCreate(`${local}@a${domain}a${dot}${ending}`, options));

        expect(read(".")).toEqual(read("．"));
      }),
      3000,
    );
  });

  test("what is accepted is stable, and has the ASCII domain that Node gives", () => {
    const local = textOf([...'aZ.+éİΣẞ例"\\ \u0301\u212a'], 4, 1);
    const domain = textOf([..."aZ1-.。üßςＡ例\u0308", "xn--mnchen-3ya."], 4, 1);

    holds(
      fc.property(local, domain, anyOptions, (local, domain, options) => {
        const result = EmailAddress.tryCreate(`${local}@${domain}.com`, options);
        fc.pre(result.isOk());

        expectStable(EmailAddress, result.value, options);
        expect(result.value.asciiDomain).toBe(domainToASCII(`${domain}.com`));
        expect(result.value.equals(email(`${local}@${result.value.asciiDomain}`, options))).toBe(true);
      }),
    );
  });
});
