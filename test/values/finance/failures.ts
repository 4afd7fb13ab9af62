import { CardNumber, Iban, Money, number, VatNumber } from "domain-primitives";

/** A failure for each message of this family that has params, and for each way it is worded. */
export const results = [
  number().tryCreate("1,5"),
  Money.tryCreate("1,234.5 EUR", { locale: "de" }),
  Money.tryCreate("1.000 EUR"),
  Money.tryCreate("5 EUR", { currency: "USD" }),
  Money.tryCreate("5 EUR", { allowedCurrencies: ["USD"] }),
  Money.tryCreate("5 EUR", { allowedCurrencies: ["USD", "GBP"] }),
  Money.tryCreate("5.5 JPY"),
  Money.tryCreate("5.1234 EUR"),
  Money.tryCreate("5.1234 KWD"),
  Money.tryCreate("12345678901234567 EUR"),
  Iban.tryCreate("DE89 3704"),
  VatNumber.tryCreate("DE136695976", { country: "GR" }),
  VatNumber.tryCreate("DE1366"),
  CardNumber.tryCreate("4242"),
];
