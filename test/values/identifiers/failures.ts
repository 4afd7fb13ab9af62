import { Uuid } from "domain-primitives";

/** A failure for each message that has params, in each way that it is worded. */
export const results = [Uuid.tryCreate("919108f7-52d1-4320-9bac-f847db4148a8", { version: 7 })];
