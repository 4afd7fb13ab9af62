export * from "./contact/index.js";
export * from "./finance/index.js";
export * from "./identifiers/index.js";
export * from "./network/index.js";
export * from "./place/index.js";
export * from "./time/index.js";
