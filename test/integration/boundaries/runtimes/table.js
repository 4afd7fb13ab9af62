// One row is [input, expected, options]. What is expected is an issue's code, or a stored form with its key.

const stores = (json, key = json) => ({ json, key });
const now = new Date("2030-06-15T12:00:00Z");

const emails = [
  [" Jo.Doe+tag@Example.COM\u200b", stores("Jo.Doe+tag@example.com", "jo.doe+tag@example.com")],
  ["JO@EXAMPLE.COM", stores("jo@example.com"), { lowercase: true }],
  ["INFO@İSTANBUL.com", stores("INFO@i̇stanbul.com", "info@xn--istanbul-o0e.com")],
  ["jo@Bücher.de", stores("jo@bücher.de", "jo@xn--bcher-kva.de")],
  ["jo@XN--BCHER-KVA.de", stores("jo@xn--bcher-kva.de")],
  ["jo@faß.de", stores("jo@faß.de", "jo@xn--fa-hia.de")],
  ["jo@FAẞ.de", stores("jo@faß.de", "jo@xn--fa-hia.de")],
  ["jo@βόλος.gr", stores("jo@βόλος.gr", "jo@xn--nxasmm1c.gr")],
  ["jo@例え。テスト", stores("jo@例え.テスト", "jo@xn--r8jz45g.xn--zckzah")],
  ["jo@ｅｘａｍｐｌｅ．ｃｏｍ", stores("jo@example.com")],
  ["Иван@пример.рф", stores("Иван@пример.рф", "иван@xn--e1afmkfd.xn--p1ai")],
  ["jose\u0301@example.com", stores("jos\u00e9@example.com")],
  ["ΟΔΟΣ@example.com", stores("ΟΔΟΣ@example.com", "οδοσ@example.com")],
  ['"jo doe"@example.com', stores('"jo doe"@example.com'), { allowQuotedLocalPart: true }],
  ["jo@[IPv6:2001:DB8:0::1]", stores("jo@[IPv6:2001:db8::1]", "jo@[ipv6:2001:db8::1]"), { allowIpDomain: true }],
  ["jo@[IPv6:::ffff:1.2.3.04]", "email.invalid_ip_domain", { allowIpDomain: true }],
  ["jo@[127.1]", "email.invalid_ip_domain", { allowIpDomain: true }],
  ["jo@xn--a.com", "email.domain_idn"],
  ["jo@xn--example-.com", "email.domain_idn"],
  ["jo@aא.com", "email.domain_idn"],
  ["jo@1a.אב", "email.domain_idn"],
  ["jo@\u0301a.com", "email.domain_idn"],
  ["jo@exam\u00adple.com", "email.invisible_character"],
  ["\ud800@example.com", "email.invisible_character"],
  ["jo@-ü.com", "email.domain_hyphen"],
  [`jo@${"ü".repeat(60)}.com`, "email.domain_too_long"],
  [`${"é".repeat(33)}@example.com`, "email.local_part_too_long"],
  ["jo..doe@example.com", "email.consecutive_dots"],
  ["jo", "email.missing_at"],
  ["\u3000", "required"],
  [7, "wrong_type"],
];

const credentials = { allowCredentials: true };

const urls = [
  ["HTTPS://Example.COM", stores("https://example.com/")],
  ["example.com/About", stores("https://example.com/About"), { defaultScheme: "https" }],
  ["https://example.com:443/", stores("https://example.com/")],
  ["http://example.com:08080", stores("http://example.com:8080/")],
  ["https://example.com./", stores("https://example.com./")],
  ["https://_a.example.com/", stores("https://_a.example.com/")],
  ["https://example.com/a^b", stores("https://example.com/a%5Eb")],
  ["https://example.com/a|b[c]", stores("https://example.com/a|b[c]")],
  ['https://example.com/"<`{}>', stores("https://example.com/%22%3C%60%7B%7D%3E")],
  ["https://example.com/?'^|`{}\\", stores("https://example.com/?%27^|`{}\\")],
  ["https://example.com/#'^|`{}#", stores("https://example.com/#'^|%60{}#")],
  ["https://example.com?#", stores("https://example.com/?#")],
  ["https://example.com/100%/%zz%41", stores("https://example.com/100%/%zz%41")],
  ["https://example.com/a/.b/../%2E%2e/c/.", stores("https://example.com/c/")],
  ["https://example.com/c:/..", stores("https://example.com/")],
  ["https://example.com/é?é#😀", stores("https://example.com/%C3%A9?%C3%A9#%F0%9F%98%80")],
  ["https://example.com/a\u200cb", stores("https://example.com/a%E2%80%8Cb")],
  ["https://o'b:p@ss@example.com", stores("https://o'b:p%40ss@example.com/"), credentials],
  ["https://:@example.com", stores("https://example.com/"), credentials],
  ["https://Bücher.de", stores("https://xn--bcher-kva.de/")],
  ["https://faß.de", stores("https://xn--fa-hia.de/")],
  ["https://💩.la", stores("https://xn--ls8h.la/")],
  ["https://مثال.إختبار", stores("https://xn--mgbh0fb.xn--kgbechtv/")],
  ["http://[2001:DB8:0:0:1:0:0:1]", stores("http://[2001:db8::1:0:0:1]/")],
  ["http://[::ffff:192.0.2.1]", stores("http://[::ffff:c000:201]/")],
  ["https://xn--a.com", "url.host_idn"],
  ["https://xn--pokxncvks.com", "url.host_idn"],
  ["https://a*b.com", "url.host_character"],
  ["https://ex%61mple.com", "url.host_character"],
  ["http://0x7f.1", "url.invalid_ip"],
  ["http://[::1.2.3]", "url.invalid_ip"],
  ["https://example.com:65536", "url.invalid_port"],
  ["https://example.com\\a", "url.backslash"],
  ["https://example.com/a b", "url.space"],
  ["http://10.0.0.1", "url.not_public", { publicOnly: true }],
  ["example.com", "url.missing_scheme"],
];

const ipAddresses = [
  ["192.0.2.1", stores("192.0.2.1")],
  ["2001:0DB8:0:0:1:0:0:1", stores("2001:db8::1:0:0:1")],
  ["::FFFF:C000:201", stores("::ffff:192.0.2.1")],
  ["FE80::1%eth0", stores("fe80::1%eth0"), { allowZone: true }],
  ["192.0.2.01", "ip.leading_zeros"],
  ["192.0.2.1:80", "ip.port"],
  ["::1", "ip.wrong_version", { version: 4 }],
];

const phones = [
  ["(202) 555-0142 x12", stores("+12025550142;ext=12"), { defaultCountry: "US" }],
  ["020 7946 0958", stores("+442079460958"), { defaultCountry: "GB", strict: true }],
  ["０９０－１２３４－５６７８", stores("+819012345678"), { defaultCountry: "JP" }],
  ["+٢٠ ١٠٠ ١٢٣ ٤٥٦٧", stores("+201001234567")],
  ["tel:+49-30-123456", stores("+4930123456")],
  ["+1 555 123 4567", "phone.unassigned", { strict: true }],
  ["+1 202 555", "phone.too_short"],
  ["202 555 0142", "phone.country_required"],
];

const postalCode = (country, value) => stores({ country, value }, `${country ?? ""}:${value}`);

const postalCodes = [
  ["sw1a1aa", postalCode("GB", "SW1A 1AA"), { country: "uk" }],
  ["〒１００ー０００１", postalCode("JP", "100-0001"), { country: "JP" }],
  ["1012 ij", postalCode("NL", "1012 IJ"), { country: "NL" }],
  [{ country: "it", value: "00144" }, postalCode("IT", "00144")],
  ["ab-12", postalCode(null, "AB-12"), { country: "any" }],
  [2134, "postal_code.leading_zeros", { country: "US" }],
  ["1234", "postal_code.invalid_format", { country: "DE" }],
];

const names = [
  [
    { first: " Mary   Jane ", last: "IRVING" },
    stores({ first: "Mary Jane", last: "IRVING" }, '["","mary jane","","irving",""]'),
  ],
  [{ first: "Zoe\u0308" }, stores({ first: "Zo\u00eb" }, '["","zo\u00eb","","",""]')],
  [{ first: "太郎", last: "𠮷田" }, stores({ first: "太郎", last: "𠮷田" }, '["","太郎","","𠮷田",""]')],
  [{ last: "Οδυσσέας" }, stores({ last: "Οδυσσέας" }, '["","","","οδυσσέασ",""]')],
  [{ first: "Jo\u202eJo" }, "name.invisible_character"],
  [{ first: "123" }, "name.no_letter"],
];

const birthDates = [
  ["1990-05-15", stores("1990-05-15"), { now }],
  ["15 May 1990", stores("1990-05-15"), { now }],
  ["05/06/1990", stores("1990-06-05"), { now, dateOrder: "dmy" }],
  ["１９９０/５/１５", stores("1990-05-15"), { now }],
  [new Date("1990-05-15T00:00:00Z"), stores("1990-05-15"), { now }],
  [new Date(1990, 4, 15), stores("1990-05-15"), { now }],
  ["1990-05-15T23:30:00-04:00", stores("1990-05-16"), { now, timeZone: "Asia/Tokyo" }],
  ["2012-06-16", stores("2012-06-16"), { now, minAge: 18, timeZone: "Pacific/Kiritimati" }],
  ["2012-06-16", "date_of_birth.too_young", { now, minAge: 18, timeZone: "UTC" }],
  ["05/06/1990", "date.ambiguous", { now }],
  ["1990-02-30", "date.invalid_day", { now }],
  [new Date(NaN), "date.invalid", { now }],
];

const futureDates = [
  ["2030-06-16", stores("2030-06-16"), { now, timeZone: "Pacific/Pago_Pago" }],
  ["9999-12-31", stores("9999-12-31"), { now }],
  ["2030-06-16", "future_date.today", { now, timeZone: "Pacific/Kiritimati" }],
];

const selections = [
  ["0001-01-01", stores("0001-01-01"), { start: "0001-01-01", end: "0099-12-31" }],
  ["2031-05-20", "date.too_late", { start: "2031-05-15", end: "2031-05-20", inclusiveEnd: false }],
];

/** A range that starts at this local time in a zone, and the instant or the issue that this means. */
const opens = (start, timeZone, meant) => [
  { start },
  meant.endsWith("Z") ? stores({ start: meant, end: null }, `[${meant},)`) : meant,
  { timeZone },
];

const instants = [
  opens("2024-05-15 10:00:00.123456+02", undefined, "2024-05-15T08:00:00.123Z"),
  opens("0001-01-01", undefined, "0001-01-01T00:00:00.000Z"),
  opens("0001-01-02T00:00", "UTC", "0001-01-02T00:00:00.000Z"),
  opens("2024-07-01T12:00", "america/new_york", "2024-07-01T16:00:00.000Z"),
  opens("2024-07-01T12:00", "Asia/Kathmandu", "2024-07-01T06:15:00.000Z"),
  opens("2024-07-01T12:00", "Asia/Calcutta", "2024-07-01T06:30:00.000Z"),
  opens("2024-07-01T12:00", "Europe/Kyiv", "2024-07-01T09:00:00.000Z"),
  opens("2024-01-15T12:00", "Europe/London", "2024-01-15T12:00:00.000Z"),
  opens("2024-01-15T12:00", "Etc/GMT+5", "2024-01-15T17:00:00.000Z"),
  // Local mean time, whose offset has seconds.
  opens("1880-01-01T00:00", "America/Los_Angeles", "1880-01-01T07:52:58.000Z"),
  opens("1971-01-01T00:00", "Africa/Monrovia", "1971-01-01T00:44:30.000Z"),
  // A day with no midnight, and one that never was.
  opens("2018-11-04", "America/Sao_Paulo", "2018-11-04T03:00:00.000Z"),
  opens("2011-12-30", "Pacific/Apia", "date.skipped_time"),
  opens("2024-03-31T02:30", "Europe/Berlin", "date.skipped_time"),
  opens("2024-10-27T02:30", "Europe/Berlin", "date.ambiguous"),
  opens("2024-10-06T02:15", "Australia/Lord_Howe", "date.skipped_time"),
  opens("2024-07-01T12:00", undefined, "date.ambiguous"),
  opens("2024-07-01T12:00", "+02:00", "RangeError"),
  opens("2024-07-01T12:00", "IST", "RangeError"),
  opens("2024-07-01T12:00", "Mars/Olympus", "RangeError"),
];

const stay = { start: "2031-05-15", end: "2031-05-20" };

const dayRanges = [
  [stay, stores(stay, "[2031-05-15,2031-05-20]")],
  [stay, stores({ ...stay, inclusiveEnd: false }, "[2031-05-15,2031-05-20)"), { inclusiveEnd: false }],
  [{ start: stay.end, end: stay.start }, "range.reversed"],
];

const timeRanges = [
  [{ start: "9:00", end: "5:30\u202fPM" }, stores({ start: "09:00:00", end: "17:30:00" }, "[09:00:00,17:30:00]")],
  [{ start: "9:00", end: "25:00" }, "time.out_of_range"],
];

const networks = [
  ["2001:0DB8:0::/32", stores("2001:db8::/32")],
  ["::FFFF:c000:200/120", stores("::ffff:192.0.2.0/120")],
  ["192.0.2.1/24", "ip_network.host_bits"],
];

const languageTags = [
  ["zh_hant_tw", stores("zh-Hant-TW")],
  ["sr-cyrl-rs", stores("sr-Cyrl-RS")],
  ["es-419", stores("es-419")],
  ["iw-IL", stores("he-IL")],
  ["ger-AT", stores("de-AT")],
  ["tl", stores("tl")],
  ["fil-PH", stores("fil-PH")],
  ["gsw", stores("gsw")],
  ["de-CH-1996-u-co-phonebk", stores("de-CH-1996-u-co-phonebk")],
  ["english", "language_tag.invalid"],
  ["de-1996-1996", "language_tag.invalid"],
  ["xyz", "language_tag.unknown_language"],
  ["en-Abcd", "language_tag.unknown_script"],
];

const money = (amount, currency) => stores({ amount, currency }, `${amount} ${currency}`);

const amounts = [
  ["USD 1,234.56", money("1234.56", "USD")],
  ["1.234,5 €", money("1234.50", "EUR"), { locale: "de" }],
  ["1\u202f234,50\u00a0€", money("1234.50", "EUR"), { locale: "fr" }],
  ["12.505 EUR", "money.too_many_decimals", { locale: "en" }],
];

const calendarDates = [
  ["15. März 2031", stores("2031-03-15"), { locale: "de" }],
  ["05/06/2031", stores("2031-05-06"), { locale: "en-US" }],
];

const timeZones = [
  ["Europe/Kyiv", stores("Europe/Kyiv")],
  ["asia/kolkata", stores("Asia/Kolkata")],
  ["utc", stores("UTC")],
];

/** The rows of each value type. */
export const table = {
  EmailAddress: emails,
  WebsiteUrl: urls,
  IpAddress: ipAddresses,
  PhoneNumber: phones,
  PostalCode: postalCodes,
  PersonName: names,
  DateOfBirth: birthDates,
  FutureDate: futureDates,
  BetweenDatesSelection: selections,
  DateRange: instants,
  DateOnlyRange: dayRanges,
  TimeOnlyRange: timeRanges,
  IpNetwork: networks,
  MacAddress: [["0000.5E00.5301", stores("00:00:5e:00:53:01")]],
  Uuid: [["{017F22E2-79B0-7CC3-98C4-DC0C0C07398F}", stores("017f22e2-79b0-7cc3-98c4-dc0c0c07398f")]],
  LanguageTag: languageTags,
  Gtin: [["ISBN 0-306-40615-2", stores("9780306406157", "09780306406157")]],
  Money: amounts,
  Iban: [["de89 3704 0044 0532 0130 00", stores("DE89370400440532013000")]],
  VatNumber: [["de 136 695 976", stores("DE136695976")]],
  CalendarDate: calendarDates,
  Instant: [["2031-05-15 10:00", stores("2031-05-15T08:00:00.000Z"), { timeZone: "Europe/Paris" }]],
  TimeZone: timeZones,
};
