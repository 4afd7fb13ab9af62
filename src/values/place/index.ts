export { PostalCode, type PostalCodeOptions } from "./postal-code/postal-code.js";
export type { PostalCodeJson } from "./postal-code/read.js";
export { CountryCode } from "./country-code.js";
export { PostalAddress, type PostalAddressOptions } from "./postal-address/postal-address.js";
export type { AddressField } from "./postal-address/fields.js";
export type { PostalAddressJson } from "./postal-address/parts.js";
export { Coordinates } from "./coordinates/coordinates.js";
export type { CoordinatesJson } from "./coordinates/read.js";
