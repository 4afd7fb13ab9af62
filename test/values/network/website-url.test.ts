import { WebsiteUrl } from "domain-primitives";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { holds } from "../../support/property.js";
import { codesOf, issuesOf } from "../../support/results.js";
import { countCalls, expectStable, flags, textOf, verdictOf } from "./support.js";

const url = WebsiteUrl.createOrThrow;
const bare = { defaultScheme: "https" };
const credentials = { allowCredentials: true };
const dotless = { allowDotlessHost: true };
const publicOnly = { publicOnly: true };

describe("accepts", () => {
  test.each([
    ["capitals, kept after the host only", " HTTPS://Example.COM/A?B#C\n", "https://example.com/A?B#C"],
    ["no path", "http://example.com", "http://example.com/"],
    ["a query straight after the host", "https://example.com?a=/b", "https://example.com/?a=/b"],
    ["a bare site", "Example.com/a://b", "https://example.com/a://b", bare],
    ["a bare site with a port", "example.com:8080", "https://example.com:8080/", bare],
    ["a bare localhost with a port", "localhost:3000/a", "http://localhost:3000/a", { defaultScheme: "http" }],
    ["a port at the end of a bare localhost", "localhost:3000", "https://localhost:3000/", bare],
    ["a broken scheme in the path", "https://example.com:1/http:a", "https://example.com:1/http:a"],
    ["an underscore in a middle label", "https://a.my_shop.example.com", "https://a.my_shop.example.com/"],
    ["a bare site whose name starts with http", "httpbin.org:81", "https://httpbin.org:81/", bare],
    ["two slashes for a scheme", "//example.com", "https://example.com/", bare],
    ["a typed scheme over the default", "http://example.com", "http://example.com/", bare],
    ["https, if only that will do", "https://example.com:1", "https://example.com:1/", { httpsOnly: true }],
    ["the scheme's own port", "https://example.com:0443", "https://example.com/"],
    ["an empty port", "https://example.com:/a", "https://example.com/a"],
    ["the last port", "https://example.com:65535", "https://example.com:65535/"],
    ["a final dot", "https://example.com。", "https://example.com./"],
    ["localhost", "http://LOCALHOST.", "http://localhost./"],
    ["an underscore in a sub-domain", "https://my_shop.example.com", "https://my_shop.example.com/"],
    ["a dotless host", "http://api_box:8080", "http://api_box:8080/", dotless],
    ["an international host", "https://München.de", "https://xn--mnchen-3ya.de/"],
    ["IPv4", "http://192.0.2.1:81", "http://192.0.2.1:81/"],
    ["IPv6", "http://[2001:DB8:0::1]:81", "http://[2001:db8::1]:81/"],
    ["a public name", "https://local.home.example.com:1", "https://local.home.example.com:1/", publicOnly],
    ["a public IPv4 address", "https://8.8.8.8", "https://8.8.8.8/", publicOnly],
    ["a public IPv6 address", "https://[2606:4700::1]", "https://[2606:4700::1]/", publicOnly],
    ["an @ in the path", "https://example.com/@jö", "https://example.com/@j%C3%B6"],
    ["credentials", "https://jö@x:a:b@example.com", "https://j%C3%B6%40x:a%3Ab@example.com/", credentials],
    ["an empty password", "https://jo:@example.com", "https://jo@example.com/", credentials],
    ["a password alone", "https://:pw@example.com", "https://:pw@example.com/", credentials],
    ["empty credentials", "https://:@example.com", "https://example.com/", credentials],
    ["a joiner and a selector", "https://a.ir/\u200c#\ufe0f", "https://a.ir/%E2%80%8C#%EF%B8%8F"],
    ["a backslash in the query", "https://example.com/?a\\b", "https://example.com/?a\\b"],
    ["a backslash in the fragment", "https://example.com/#a\\b", "https://example.com/#a\\b"],
    ["a stray percent sign", 'https://example.com/%2"{}', "https://example.com/%2%22%7B%7D"],
    ["dot segments", "https://example.com/../a/./b/%2E%2e/c/..", "https://example.com/a/"],
    ["^, which Node 20 leaves in a path", "https://example.com/^?^#^", "https://example.com/%5E?^#^"],
    ["|, which Chromium encodes", "https://example.com/a|b%7C", "https://example.com/a|b%7C"],
    ["', which Chromium encodes in credentials", "https://o'b@a.ie", "https://o'b@a.ie/", credentials],
    ["a segment that only ends in dots", "https://example.com/a/b../^", "https://example.com/a/b../%5E"],
    ["a dot segment that Node 20 misses", "https://example.com/a/.b/../c", "https://example.com/a/c"],
    ["a segment that Deno takes for a drive", "https://example.com/c:/../a", "https://example.com/a"],
  ])("%s", (_, input, stored, options?) => {
    expect(url(input, options).value).toBe(stored);
    expectStable(WebsiteUrl, url(input, options), options);
  });

  test("8,192 characters", () => {
    expect(url("https://example.com/".padEnd(8192, "a")).value).toHaveLength(8192);
  });
});

describe("refuses", () => {
  test.each([
    ["www.example.com", "missing_scheme", "Start the address with https://"],
    ["ftp://example.com", "wrong_scheme", "Use an address that starts with https:// or http://"],
    ["https:/example.com", "malformed_scheme", "Start the address with exactly one https:// or http://"],
    ["HTTP://example.com", "https_required", "Use an address that starts with https://", { httpsOnly: true }],
    ["https://example.com/a b", "space", "Remove the spaces from the address"],
    ["https://exam\u200dple.com", "invisible_character", "Type the address again, as it has an invisible character"],
    ["https://example.com\\@example.org", "backslash", "Use / in place of \\"],
    ["https://jo@example.com", "credentials", "Enter a web address with no name, password or @ before the domain"],
    ["https://", "missing_host", "Add the domain, as in https://example.com"],
    ["https://example,com", "host_character", "Use only letters, digits, hyphens and dots in the domain"],
    ["https://example.com..", "host_empty_label", "Remove the extra dot from the domain"],
    ["https://example-.com", "host_hyphen", "Remove the hyphen at the start or end of a part of the domain"],
    [
      `https://${"a".repeat(64)}.com`,
      "host_too_long",
      "Shorten the domain to 253 characters, with at most 63 between two dots",
    ],
    ["https://xn--0.com", "host_idn", "Check the spelling of the international domain"],
    ["https://example", "host_dotless", "Add the ending of the domain, as in example.com"],
    ["https://example.c", "host_ending", "End the domain with two or more letters, as in example.com"],
    ["https://192.0.2", "invalid_ip", "Write the IP address as in 192.0.2.1 or [2001:db8::1]"],
    ["https://example.com:65536", "invalid_port", "Enter a port from 1 to 65535 after the colon"],
    ["https://10.0.0.1", "not_public", "Enter an address on the public internet", publicOnly],
  ])("%s as %s", (input, cause, message, options?) => {
    expect(issuesOf(WebsiteUrl.tryCreate(input, options))).toEqual([
      { code: `url.${cause}`, path: [], field: "website", message, params: {} },
    ]);
  });

  test.each([
    ["a blank", " ", "required"],
    ["a URL object", new URL("https://example.com"), "wrong_type"],
    ["8,193 characters", "https://example.com/".padEnd(8193, "a"), "too_long"],
    ["8,193 characters once it has a scheme", "example.com/".padEnd(8185, "a"), "too_long", bare],
    ["too many characters once encoded", `https://example.com/${"é".repeat(1400)}`, "too_long"],
    ["a host and port alone", "example.com:8080", "url.missing_scheme"],
    ["two slashes alone", "//example.com", "url.missing_scheme"],
    ["mailto", "mailto:jo@example.com", "url.wrong_scheme", bare],
    ["a script", "JavaScript:void(0)", "url.wrong_scheme", bare],
    ["a phone number", "tel:2025550142", "url.wrong_scheme", { ...bare, ...dotless }],
    ["a scheme with a dot", "iris.beep://example.com", "url.wrong_scheme", bare],
    ["no slashes", "https:example.com", "url.malformed_scheme", bare],
    ["three slashes", "http:///example.com", "url.malformed_scheme"],
    ["no colon", "http//example.com", "url.malformed_scheme", bare],
    ["a semicolon", "https;//example.com", "url.malformed_scheme"],
    ["the scheme twice", "https://http://example.com", "url.malformed_scheme", dotless],
    ["the scheme twice, as a browser mends it", "http://https//example.com", "url.malformed_scheme", dotless],
    ["a default of http", "example.com", "url.https_required", { defaultScheme: "http", httpsOnly: true }],
    ["a path alone", "/about", "url.missing_host", bare],
    ["a tab, which URL would drop", "https://exam\tple.com", "url.space"],
    ["a direction override in the path", "https://example.com/\u202ea", "url.invisible_character"],
    ["a lone surrogate in the path", "https://example.com/\ud800", "url.invisible_character"],
    ["two lone surrogates around a joiner", "https://example.com/\ud83d\u200d\ude00", "url.invisible_character"],
    ["a backslash in the path", "https://example.com/a\\b", "url.backslash"],
    ["an empty @", "https://@example.com", "url.credentials"],
    ["an email address", "jo@example.com", "url.credentials", { ...bare, ...credentials }],
    ["a name that only holds localhost", "http://localhost1", "url.host_dotless"],
    ["a name that only ends in localhost", "http://mylocalhost", "url.host_dotless"],
    ["octal IPv4", "http://012.0.0.1", "url.invalid_ip"],
    ["hex IPv4", "http://0xC0.0.2.1", "url.invalid_ip"],
    ["IPv4 as one number", "http://3221225985", "url.invalid_ip", dotless],
    ["IPv4 with a final dot", "http://192.0.2.1.", "url.invalid_ip"],
    ["IPv4 in brackets", "http://[192.0.2.1]", "url.invalid_ip"],
    ["IPv6 with no brackets", "http://2001:db8::1", "url.invalid_ip"],
    ["text after IPv6", "http://[::1]a", "url.invalid_ip"],
    ["text before IPv6", "http://a[::1]", "url.invalid_ip"],
    ["an IPv6 zone", "http://[fe80::1%25eth0]", "url.invalid_ip"],
    ["port 0", "https://example.com:00", "url.invalid_port"],
    ["a port in hex", "https://example.com:0x50", "url.invalid_port"],
    ["text after the port", "example.com:80a", "url.invalid_port", bare],
  ])("%s", (_, input, code, options?) => {
    expect(codesOf(WebsiteUrl.tryCreate(input, options))).toEqual([code]);
  });

  test.each([
    ...["localhost", "localhost.", "App.LocalHost", "ａ.ｌｏｃａｌ", "nas", "home.arpa", "a.home.arpa."],
    ...["localdomain", "internal", "intranet", "private", "corp", "home", "lan", "test", "invalid"].map(
      (end) => `a.${end}`,
    ),
    ...["127.0.0.1", "192.0.2.1", "[::1]", "[::ffff:a00:1]", "[64:ff9b::10.0.0.1]"],
  ])("%s only if the host must be public", (host) => {
    expect(codesOf(WebsiteUrl.tryCreate(`http://${host}`, dotless))).toEqual([]);
    expect(codesOf(WebsiteUrl.tryCreate(`http://${host}`, { ...dotless, ...publicOnly }))).toEqual(["url.not_public"]);
  });

  test("a default scheme that is none, by throwing", () => {
    expect(() => WebsiteUrl.with({ defaultScheme: "https://" })).toThrow(
      new RangeError('defaultScheme must be one of ["http","https"]'),
    );
  });
});

describe("a value", () => {
  test.each([
    ["https://jo@München.de:8080/a", "https", "xn--mnchen-3ya.de"],
    ["http://[::1]/https", "http", "[::1]"],
  ])("%s has a scheme and a host", (input, scheme, host) => {
    expect(url(input, credentials)).toMatchObject({ scheme, host });
  });

  test("hands out a copy as a URL", () => {
    const site = url("https://example.com/a");
    site.toURL().pathname = "/b";

    expect(site.toURL().href).toBe("https://example.com/a");
  });

  test.each([
    ["https://EXAMPLE.com:443", true],
    ["http://example.com/", false],
    ["https://example.com./", false],
    ["https://example.com/#", false],
  ])("https://example.com/ equals %s: %s", (other, expected) => {
    expect(url("https://example.com/").equals(url(other))).toBe(expected);
    expect(url(other).key === "https://example.com/").toBe(expected);
  });

  test("has a JSON Schema that claims a format only for input with a scheme", () => {
    const schemaOf = (parser, side) => parser["~standard"].jsonSchema[side]({ target: "draft-07" });
    const text = { type: "string", maxLength: 8192, examples: ["https://example.com/"] };

    expect(schemaOf(WebsiteUrl, "input")).toEqual({ ...text, format: "uri" });
    expect(schemaOf(WebsiteUrl.with(bare), "input")).toEqual(text);
    expect(schemaOf(WebsiteUrl, "output")).toEqual({ ...text, pattern: "^https?://" });
  });
});

describe("the fast path", () => {
  const urlsMade = (input, options) => countCalls(() => url(input, options), URL.prototype, "origin", "get");

  test.each([
    ["no path", "http://example.com"],
    ["a sub-domain, a path and a query", "https://www.my-shop.com/shoes/red?size=9"],
    ["a path alone", "https://example.com/shoes"],
    ["capitals", "HTTPS://Example.com/"],
    ["a bare site", "example.com/shoes", bare],
    ["the strictest options", "https://example.com/", { httpsOnly: true, ...publicOnly }],
    ["a local name", "http://nas.local/"],
    ["a host of 63 characters", `https://${"a".repeat(59)}.com/`],
  ])("needs no URL for %s", (_, input, options?) => {
    expect(urlsMade(input, options)).toBe(0);
  });

  test("leaves a port to URL", () => {
    expect(urlsMade("https://example.com:81/")).toBe(1);
  });
});

describe("for any input", () => {
  const anyOptions = fc
    .tuple(
      flags("httpsOnly", "allowCredentials", "allowDotlessHost", "publicOnly"),
      fc.constantFrom(undefined, "http", "https"),
    )
    .map(([options, defaultScheme]) => ({ ...options, defaultScheme }));
  const ASCII = Array.from({ length: 94 }, (_, index) => String.fromCharCode(33 + index));

  test("the fast path agrees with the full path, which a full-width dot forces", () => {
    const start = fc.constantFrom("", "", "http://", "https://", "https://", "HTTPS://", "//");
    const host = fc.oneof(fc.constant(""), textOf([..."abcXYZ019-._", "xn--", "a".repeat(31)], 3));
    const ending = fc.constantFrom("com", "com", "com", "DE", "c", "c1", "local");
    const path = textOf(["/", "/a", "/Z", "/.", "/..", "/%2e", "/%2E", "/.a", "/%41", "/a://", "?", "#"], 3);
    const lastCharacter = fc.tuple(fc.constantFrom("/", "/?", "/#"), fc.constantFrom(...ASCII));
    const rest = fc.oneof(
      path,
      lastCharacter.map((pair) => pair.join("")),
    );

    holds(
      fc.property(start, host, ending, rest, anyOptions, (start, host, ending, rest, options) => {
        const read = (dot) => verdictOf(WebsiteUrl.tryCreate(`${start}a${host}a${dot}${ending}${rest}`, options));

        expect(read(".")).toEqual(read("．"));
      }),
      5000,
    );
  });

  test("what is accepted is stable, and is the href that URL gives", () => {
    const user = fc.oneof(
      fc.constant(""),
      textOf([...ASCII, "é"], 4).map((text) => `${text}@`),
    );
    const host = fc.constantFrom("Example.com", "münchen.de.", "localhost:80", "192.0.2.1:8", "[2001:db8:0::1]");
    const rest = textOf([...ASCII, ..."////////??##é😀\u200d", "/.", "/..", "/%2e"], 8);

    holds(
      fc.property(user, host, rest, (user, host, rest) => {
        const input = `http://${user}${host}/${rest}`;
        const result = WebsiteUrl.tryCreate(input, credentials);
        fc.pre(result.isOk());
        // Node 20 and 22 leave ^ in a path, and resolve dot segments reliably only in one with a percent sign.
        const judge = new URL(input.replace(`${host}/`, `${host}/%/../`));
        judge.pathname = judge.pathname.replaceAll("^", "%5E");

        expect(result.value.value).toBe(judge.href);
        expectStable(WebsiteUrl, result.value, credentials);
      }),
      2000,
    );
  });
});

test.each([
  ["https://jo:secret@example.com:8443/reset?token=1#a", "https://example.com/•••"],
  ["http://example.com", "http://example.com/•••"],
  ["http://192.0.2.1/a", "http://192.0.•••.•••/•••"],
  ["http://[2001:db8::1]/a", "http://[2001:db8:•••]/•••"],
])("masks %s as %s", (input, masked) => {
  expect(WebsiteUrl.createOrThrow(input, { allowCredentials: true }).masked).toBe(masked);
});
