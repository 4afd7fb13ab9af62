export { DateOfBirth, type DateOfBirthOptions } from "./date-of-birth.js";
export { FutureDate, type FutureDateOptions } from "./future-date.js";
export { BetweenDatesSelection, type BetweenDatesSelectionOptions } from "./between-dates-selection.js";
export { DateRange, type DateRangeOptions } from "./date-range.js";
export { DateOnlyRange, type DateOnlyRangeOptions } from "./date-only-range.js";
export { TimeOnlyRange, type TimeOnlyRangeOptions } from "./time-only-range.js";
export type { RangeJson } from "./range.js";
export type { RangeInput } from "./read-bounds.js";
export type { DateInput } from "./written-date.js";
