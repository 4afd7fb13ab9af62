import { isAbsent, createRule, type Rule } from "../compose/rule.js";
import { isBlank } from "../core/blank.js";
import { refuseShared } from "../core/shared-issues.js";

/**
 * Rewrites a value, for the rules after it and for the result. Applying it twice should change nothing more, since a
 * value may be parsed again. Text of which nothing is left is `required`.
 *
 * @example
 * text(normalize((id) => id.replaceAll("-", "")), length(9, 11));
 */
export function normalize<T>(rewrite: (value: T) => NoInfer<T>): Rule<T | null | undefined> {
  if (typeof rewrite !== "function")
    throw new TypeError("normalize needs a function, such as (id) => id.toUpperCase()");
  return createRule({
    normalizes: true,
    apply(value) {
      if (isAbsent(value)) return value;
      const rewritten = rewrite(value as T);
      return isBlank(rewritten) ? refuseShared("required") : Object.freeze(rewritten);
    },
  });
}
