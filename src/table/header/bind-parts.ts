import type { PathKey } from "../../core/issue.js";
import type { Fields } from "../../core/kind.js";
import { isNoValue, isPlaceholder } from "../cells/placeholder.js";
import { PLAIN_CONTENT, type Content, type Pair, type PartsOutline } from "../outline.js";
import { below, bindColumn, bindKeys, UNBOUND, unlessBlank, type Binding, type Place } from "./binding.js";
import { noClaims } from "./claims.js";

/** Binds a part that a value can do without. A middle name takes any text, and so would keep a database's NULL. */
const bindMinorPart = (place: Place, content: Content): Binding =>
  unlessBlank(place, () => bindColumn(place, content), isNoValue);

/** "Total" beside "Currency" is the amount. An amount that is blank stays so, whatever currency its row names. */
function bindPair({ content }: PartsOutline, { principal, alternatives, qualifier }: Pair, place: Place): Binding {
  const claiming = [place, ...[principal, ...alternatives].map((key) => below(place, key))].filter(
    ({ claims }) => claims.columns.length > 0,
  );
  const chosen = claiming.filter(({ claims }) => claims.isChosen);
  const places = chosen.length > 0 ? chosen : claiming;
  const [first = place] = places;
  const key = first.path[place.path.length] ?? principal;
  const columns = places.flatMap(({ claims }) => claims.columns);
  const main = bindColumn({ ...first, claims: { ...noClaims(), columns } }, content);
  if (main === UNBOUND) return main;

  const other = place.claims.below.has(qualifier) ? bindMinorPart(below(place, qualifier), PLAIN_CONTENT) : UNBOUND;
  return {
    inputOf(inputs) {
      const input = main.inputOf(inputs);
      const qualifying = other.inputOf(inputs);
      const isWhole = input === undefined || (qualifying === undefined && key === principal) || isPlaceholder(input);
      if (isWhole) return input;
      // V8 builds a literal with computed keys more slowly.
      const parts: Record<PathKey, unknown> = {};
      parts[key] = input;
      parts[qualifier] = qualifying;
      return parts;
    },
    columnOf: (path, inputs) => (path[0] === qualifier && other !== UNBOUND ? other : main).columnOf(path, inputs),
  };
}

/** One NULL may be a surname in capitals, but nobody is called NULL NULL. */
function holdsNoValue(parts: Fields): boolean {
  for (const key in parts) if (!isNoValue(parts[key])) return false;
  return Object.keys(parts).length !== 1;
}

function bindSpread({ parts }: PartsOutline, place: Place): Binding {
  const bindings = new Map<string, Binding>();
  for (const [key, { content, isOptional, isMain }] of parts) {
    const part = { ...below(place, key), isDemanded: place.isDemanded && !isOptional };
    if (isMain || !isOptional) bindings.set(key, bindColumn(part, content));
    else if (part.claims.columns.length > 0) bindings.set(key, bindMinorPart(part, content));
  }
  const { inputOf, columnOf } = bindKeys(bindings);
  const bound = [...bindings].flatMap(([key, binding]) => (binding === UNBOUND ? [] : [key]));
  const main = bound.find((key) => parts.get(key)?.isMain) ?? bound[0] ?? "";
  return {
    inputOf(inputs) {
      const input = inputOf(inputs) as Fields;
      return holdsNoValue(input) ? undefined : input;
    },
    columnOf: (path, inputs) => columnOf(path.length > 0 ? path : [main], inputs),
  };
}

/** Binds a value to one column, or to a column for each part. */
export function bindParts(outline: PartsOutline, place: Place): Binding {
  const { path, claims, isShared, tally } = place;
  if (outline.pair) return bindPair(outline, outline.pair, place);
  const spread = [...outline.parts].flatMap(([key, part]) => {
    const claimed = claims.below.get(key);
    return claimed ? [{ ...claimed, part }] : [];
  });
  if (claims.isChosen || spread.every(({ part }) => part.isQualifier)) return bindColumn(place, outline.content);
  if (claims.columns.length > 0 && !isShared && !spread.some(({ isChosen }) => isChosen)) {
    tally.duplicates.push({ path, columns: [...claims.columns, ...spread.flatMap(({ columns }) => columns)] });
  }
  return unlessBlank(place, () => bindSpread(outline, place));
}
