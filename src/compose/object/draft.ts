/** An entity that is being read. A field that failed is unread in it. */
export type Draft = Record<string, unknown>;

/**
 * Gives a constructor of empty, plain objects, for the drafts of one entity. V8 learns how many fields a constructor's
 * objects get and makes room for all at once, where a `{}` grows in steps. That saves 5% of the time of a parse.
 */
export function draftConstructor(): new () => Draft;
export function draftConstructor(): unknown {
  const construct = nameless();
  construct.prototype = Object.prototype;
  return construct;
}

/** A debugger would show a constructor's name before every entity. */
function nameless(): { prototype: unknown } {
  return function () {
    // The object stays empty.
  };
}
