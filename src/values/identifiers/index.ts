export { Gtin } from "./gtin.js";
export { LanguageTag } from "./language-tag.js";
export { Uuid, type UuidOptions } from "./uuid.js";
