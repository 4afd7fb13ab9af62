import { CountryCode } from "domain-primitives";

/** A failure for each message of this family that has params, and for each way it is worded. */
export const results = [CountryCode.tryCreate("Korea")];
