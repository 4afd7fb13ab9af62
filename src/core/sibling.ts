import { isFields, type Fields } from "./kind.js";
import { coreOf, type Node } from "./node.js";
import { refuser, type Refusal } from "./refusal.js";
import type { Group, Scope } from "./scope.js";
import { isPartlyRead, UNREAD } from "./unread.js";
import { isValue } from "./value.js";

/** The English message of a field whose sibling holds nothing that it can use. */
export const siblingMessages = { depends_on_field: ({ other }: { other: string }): string => `Correct ${other} first` };

/** Refuses a field for what another holds. */
export function refuseSibling(other: string): Refusal {
  return refuser(siblingMessages)("depends_on_field", { other });
}

/** A field that a node or a rule reads beside its own. */
export interface Dependency {
  readonly path: readonly [string, ...string[]];
  /** What messages call it. */
  readonly label: string;
  /** It was given as a path, whose first key may be in any entity around the field. */
  readonly reachesOut: boolean;
}

/** Stands for the value of another field. */
export interface Sibling {
  readonly "~sibling": string;
}

/** The field that an option or operand stands for, if it stands for one. */
export function dependencyOf(operand: unknown): Dependency | undefined {
  if (typeof operand !== "object" || operand === null || !("~sibling" in operand)) return undefined;
  const name = (operand as Sibling)["~sibling"];
  return { path: [name], label: name, reachesOut: false, ...operand };
}

/** A field of an entity or of a value. Of what failed, it is unread. */
export function partOf(whole: unknown, key: string): unknown {
  if (whole === UNREAD) return whole;
  if (isPartlyRead(whole)) return partOf(whole.parts, key);
  // A user's type holds its fields in `value`.
  if (isValue(whole) && !(key in whole) && "value" in whole) return partOf(whole.value, key);
  const part = isFields(whole) ? whole[key] : undefined;
  return typeof part === "function" ? undefined : part;
}

/** The nearest entity that has the first key of a dependency. */
export function groupOf({ path: [key] }: Dependency, group: Group | undefined): Group {
  while (group && !Object.hasOwn(group.fields, key)) group = group.outer;
  if (!group) throw new TypeError(`A parser with a sibling belongs in an object() that has the field "${key}"`);
  return group;
}

/** What lies at a dependency's path in an entity. */
export const outcomeAt = ({ path }: Dependency, entity: Fields): unknown => path.reduce<unknown>(partOf, entity);

/** What a sibling was read as: its value, or something unread. */
export function siblingOutcome(dependency: Dependency, { group }: Scope): unknown {
  return outcomeAt(dependency, groupOf(dependency, group).read);
}

/** The node of a sibling, unless that is a part of a value. */
export function siblingNode(dependency: Dependency, { group }: Scope): Node | undefined {
  const [first, ...rest] = dependency.path;
  return rest.reduce((node, key) => node && coreOf(node).fields?.[key], groupOf(dependency, group).fields[first]);
}

/**
 * Takes an option, or what a rule compares with, from another field. A name is a field of the same `object`. A path
 * leads into a group, and starts in the nearest `object` that has its first key.
 * The option `label` is what messages call the field.
 *
 * @example
 * object({ country: CountryCode, postalCode: PostalCode.with({ country: sibling("country") }) });
 * PhoneNumber.with({ defaultCountry: sibling(["shipping", "country"], { label: "the country" }) });
 */
export function sibling(field: string | readonly string[], options?: { readonly label?: string | undefined }): Sibling;
/** Takes an option, or what a rule compares with, from another field of the same `object`. */
export function sibling(name: string): Sibling;
export function sibling(field: string | readonly string[], options?: { readonly label?: string | undefined }): Sibling {
  const [first, ...rest] = [field].flat().map(String);
  if (first === undefined) throw new RangeError('sibling needs a field, such as "country" or ["shipping", "country"]');
  const name = [first, ...rest].join(".");
  const dependency: Dependency = {
    path: [first, ...rest],
    label: options?.label ?? name,
    reachesOut: Array.isArray(field),
  };
  return Object.freeze({ "~sibling": name, ...dependency });
}
