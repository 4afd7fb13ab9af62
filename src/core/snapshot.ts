import { isPlainObject } from "./kind.js";

/** No parser reads a longer list by default, and copying an empty one of four billion would take minutes. */
const MAX_COPIED_ITEMS = 1_000_000;

/** A copy of the plain objects and lists in input, so that the caller cannot change it while a check waits. */
export function snapshot(input: unknown): unknown {
  const copies = new Map<unknown, Record<string, unknown>>();
  const copyOf = (data: unknown): unknown => {
    const isList = Array.isArray(data) && data.length <= MAX_COPIED_ITEMS;
    if (!isList && !isPlainObject(data)) return data;
    if (!copies.has(data)) copies.set(data, (isList ? data.slice() : { ...data }) as Record<string, unknown>);
    return copies.get(data);
  };
  const root = copyOf(input);
  // The loop also visits the copies that it adds, so no depth overflows the stack.
  for (const copy of copies.values()) for (const key of Object.keys(copy)) copy[key] = copyOf(copy[key]);
  return root;
}
