import { isDate, isFields, storedForm } from "../../core/kind.js";
import { isValue } from "../../core/value.js";

/** Another library's data may nest deeper than the stack. */
const MAX_DEPTH = 1000;

/** Whether two values or entities would be stored alike. What it cannot compare counts as different. */
export function isSameData(one: unknown, other: unknown, depth = MAX_DEPTH): boolean {
  if (one === other) return true;
  if (depth === 0) return false;
  if (isValue(one) && !one.equals(other)) return false;
  const [first, second] = [storedForm(one), storedForm(other)];
  if (isDate(first) && isDate(second)) return first.getTime() === second.getTime();
  if (Array.isArray(first) && Array.isArray(second)) {
    return first.length === second.length && first.every((item, index) => isSameData(item, second[index], depth - 1));
  }
  if (!isFields(first) || !isFields(second)) return first === second;
  const keys = Object.keys({ ...first, ...second });
  // An instance that shows no fields may have private ones.
  return (
    (keys.length > 0 || first.constructor === Object) &&
    keys.every((key) => isSameData(first[key], second[key], depth - 1))
  );
}
