import { array, lazy, TimeOfDay, refine } from "domain-primitives";
import { greaterThan, greaterThanOrEqual, lessThan, lessThanOrEqual } from "domain-primitives/rules";

const Nested = array(lazy(() => Nested));
const cycle = [];
cycle.push(cycle);

export const results = [
  Nested.tryCreate(cycle),
  ...[greaterThan, greaterThanOrEqual].map((rule) => refine(TimeOfDay, rule("09:00")).tryCreate("08:00")),
  ...[lessThan, lessThanOrEqual].map((rule) => refine(TimeOfDay, rule("09:00")).tryCreate("10:00")),
];
