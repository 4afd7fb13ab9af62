const now = new Date("2026-06-15T12:00:00Z");

/**
 * For each value type: sets of options, and inputs. The property tests and the fuzzer start from these.
 * `CardNumber` has no stored form for them to check, so card-number.test.ts damages its inputs instead.
 */
export const valueTypes = {
  Money: [
    [{}, { currency: "EUR" }, { locale: "de", allowedCurrencies: ["EUR", "KWD", "JPY"] }],
    [
      "12.50 EUR",
      "(€1,234.56)",
      "-1.355,90 €",
      "JP¥999999999999999999",
      { amount: "1.234", currency: "KWD" },
      { amount: -19.99, currency: "eur" },
      { minorUnits: "999999999999999999", currency: "EUR" },
      7,
    ],
  ],
  Iban: [[{}], ["DE89 3704 0044 0532 0130 00", "iban: no93-8601-1117-947", "RU0304452522540817810538091310419"]],
  Bic: [[{}], ["deut de ff", "DEUTDEFF500", "BIC: DEUTDEFFXXX"]],
  VatNumber: [
    [{}, { country: "Deutschland", locale: "de" }],
    ["DE 136 695 976", "136695976", "CHE-107.787.577 MWST", "el 94259216", "NL004495445B01", "GBGD001"],
  ],
  CardExpiry: [[{ now }], ["05/31", "6 / 2026", "1231", "2031-05", { month: 5, year: "31" }]],
};
