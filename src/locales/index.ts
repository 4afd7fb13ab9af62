export type { CompleteMessagePack, IssueCode, MessageFor, MessagePack } from "./message-pack.js";

export { ar } from "./ar/index.js";
export { de } from "./de/index.js";
export { es } from "./es/index.js";
export { fr } from "./fr/index.js";
export { hi } from "./hi/index.js";
export { id } from "./id/index.js";
export { it } from "./it/index.js";
export { ja } from "./ja/index.js";
export { ko } from "./ko/index.js";
export { nl } from "./nl/index.js";
export { pl } from "./pl/index.js";
export { pt } from "./pt/index.js";
export { ru } from "./ru/index.js";
export { tr } from "./tr/index.js";
export { zh } from "./zh/index.js";
