import { canBeEmpty, choiceShape, type CellShape, type Shape, type VariantShape } from "./shape.js";

const isNumeric = ({ kind }: Shape): boolean => kind === "number" || kind === "integer";

const longer = ({ maxLength: one = Infinity }: CellShape, { maxLength: other = Infinity }: CellShape): number =>
  Math.max(one, other);

function mergeEach(
  one: ReadonlyMap<string, Shape>,
  other: ReadonlyMap<string, Shape>,
): ReadonlyMap<string, Shape> | undefined {
  const merged = new Map<string, Shape>();
  for (const [key, shape] of one) {
    const rival = other.get(key);
    const both = rival && canBeEmpty(shape) === canBeEmpty(rival) ? merge(shape, rival) : undefined;
    if (!both) return undefined;
    merged.set(key, both);
  }
  return merged.size === other.size ? merged : undefined;
}

/** The shape whose columns hold the data of both, if they are of one type. */
function merge(one: Shape, other: Shape): Shape | undefined {
  if (one.typeName !== other.typeName) return undefined;
  if (one.kind === "group") {
    const fields = other.kind === "group" ? mergeEach(one.fields, other.fields) : undefined;
    return fields && { ...one, fields };
  }
  if (one.kind === "variant") {
    const cases = other.kind === "variant" && one.tag === other.tag ? mergeEach(one.cases, other.cases) : undefined;
    return cases && { ...one, cases };
  }
  if (one.kind === other.kind) return { ...one, maxLength: longer(one, other) };
  return isNumeric(one) && isNumeric(other) ? { ...one, kind: "number" } : undefined;
}

/** The fields of each case of a variant, after its tag. */
export function fieldsByCase({ tag, cases }: VariantShape, path: string): Map<string, ReadonlyMap<string, Shape>> {
  const tagShape = choiceShape([...cases.keys()]);
  const entries = [...cases].map(([name, shape]) => {
    if (shape.kind !== "group") {
      throw new TypeError(`The case "${name}" has no fixed fields to spread: list "${path}" in the option json`);
    }
    return [name, new Map([[tag, tagShape], ...[...shape.fields].filter(([key]) => key !== tag)])] as const;
  });
  return new Map(entries);
}

/** The fields of all cases together. Throws if two cases give one key different types. */
export function mergeCases(
  cases: ReadonlyMap<string, ReadonlyMap<string, Shape>>,
  tag: string,
  pathOf: (key: string) => string,
): Map<string, Shape> {
  const merged = new Map<string, Shape>();
  for (const [name, fields] of cases) {
    for (const [key, shape] of fields) {
      const earlier = merged.get(key);
      const both = earlier ? merge(earlier, shape) : shape;
      if (!both) {
        throw new TypeError(
          `"${pathOf(key)}" has another type in the case "${name}" than in an earlier one, so they cannot share a ` +
            "column: rename one of the fields, or list the variant in the option json",
        );
      }
      merged.set(key, { ...both, isOptional: key !== tag });
    }
  }
  return merged;
}
