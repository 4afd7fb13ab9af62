import { DateOnlyRange, DateRange, TimeOnlyRange } from "domain-primitives";

/** A failure for each new message of this family that has params. */
export const results = [DateOnlyRange.tryCreate("May"), DateRange.tryCreate("May"), TimeOnlyRange.tryCreate("daily")];
