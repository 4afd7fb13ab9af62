/** For each value type: sets of options, and inputs. The property tests and the fuzzer start from these. */
export const valueTypes = {
  EmailAddress: [
    [
      {},
      { lowercase: true, asciiOnly: true },
      { allowQuotedLocalPart: true, allowIpDomain: true, allowDotlessDomain: true },
    ],
    [
      "Jo.Doe+x@Example.com",
      "İΣ@bücher.example",
      "jo@xn--bcher-kva.example",
      '"a b"@[IPv6:::ffff:192.0.2.1]',
      "jo@[192.0.2.1]",
      "jo@host",
    ],
  ],
  PhoneNumber: [
    [
      {},
      { defaultCountry: "GB", strict: true },
      { defaultCountry: "AR" },
      { defaultCountry: "Germany", requireTrunkPrefix: true, locale: "de" },
      { defaultCountry: "RU", allowedCountries: ["RU", "US"] },
    ],
    [
      "+1 (202) 555-0142 ext. 12",
      "020 7946 0958",
      "030/231254",
      "2079460958.0",
      "011 15-2345-6789",
      "8 (912) 345-67-89",
      "tel:+800-1234-5678",
      "+39 06 1234 5678",
    ],
  ],
  PersonName: [
    [{}, { required: ["last"] }, { split: "first-last" }, { split: "last-first" }, { split: "sorting" }],
    [
      { first: " Mary  Jane", last: "O'Brien" },
      { title: "Dr", last: "山田", suffix: "3rd" },
      { first: "E\u0301Σ" },
      { givenName: "Jo", surname: "Doe" },
      "Dr. Mary Jane van der Berg Jr.",
      "Doe, Jane, PhD",
    ],
  ],
};
