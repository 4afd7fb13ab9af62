import { isPlainObject } from "./kind.js";

/** No parser reads a longer list by default, and copying an empty one of four billion would take minutes. */
const MAX_COPIED_ITEMS = 1_000_000;

/** A copy of the plain objects and lists in input, so that the caller cannot change it while a check waits. */
export function snapshot(input: unknown): unknown {
  const copies = new Map<unknown, object>();
  const copyOf = (data: unknown): unknown => {
    if (copies.has(data)) return copies.get(data);
    if (isPlainObject(data)) copies.set(data, { ...data });
    else if (Array.isArray(data) && data.length <= MAX_COPIED_ITEMS) copies.set(data, data.slice());
    else return data;
    return copies.get(data);
  };
  const root = copyOf(input);
  // The loop also visits the copies that it adds, so no depth overflows the stack.
  for (const copy of copies.values()) {
    for (const [key, part] of Object.entries(copy)) Reflect.set(copy, key, copyOf(part));
  }
  return root;
}
