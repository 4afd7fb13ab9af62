export { PostalCode, type PostalCodeOptions } from "./postal-code/postal-code.js";
export type { PostalCodeJson } from "./postal-code/read.js";
export { CountryCode } from "./country-code.js";
