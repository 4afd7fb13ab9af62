/** For each value type: sets of options, and inputs. The property tests and the fuzzer start from these. */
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
};
