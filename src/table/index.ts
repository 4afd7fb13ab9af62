export { readTable } from "./read-table.js";
export type { TableSource } from "./source/pieces.js";
export type { Table, TableOptions, TableRow } from "./table.js";
