import { CountryCode, PostalAddress } from "domain-primitives";

const address = { line1: "1 Main St", city: "Springfield", region: "IL", postalCode: "62701", country: "US" };

/** A failure for each message of this family that has params, and for each way it is worded. */
export const results = [
  CountryCode.tryCreate("Korea"),
  PostalAddress.tryCreate({ ...address, region: "Narnia" }),
  PostalAddress.tryCreate(address, { country: "CA" }),
];
