import { PersonName, PhoneNumber } from "domain-primitives";

/** A failure for each message that has params, in each way that it is worded. */
export const results = [
  PhoneNumber.tryCreate("2312545", { defaultCountry: "DE", requireTrunkPrefix: true }),
  PhoneNumber.tryCreate("+44 7911 123456", { allowedCountries: ["GB"] }),
  PhoneNumber.tryCreate("+44 7911 123456", { allowedCountries: ["FR", "DE", "IT", "ES", "PT", "NL"] }),
  PhoneNumber.tryCreate("+800 1234 5678", { allowedCountries: ["GB"] }),
  PersonName.tryCreate("Jo", { split: "first-last", required: ["title", "middle", "last", "suffix"] }),
  PersonName.tryCreate("Doe", { split: "sorting", required: ["first"] }),
];
