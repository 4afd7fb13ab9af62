export type { CompleteMessagePack, IssueCode, MessageFor, MessagePack } from "./message-pack.js";

export { de } from "./de/index.js";
export { es } from "./es/index.js";
export { fr } from "./fr/index.js";
export { ja } from "./ja/index.js";
export { pt } from "./pt/index.js";
export { ru } from "./ru/index.js";
export { zh } from "./zh/index.js";
