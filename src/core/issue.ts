import type { StandardSchemaV1 } from "@standard-schema/spec";

/** A key of an object, or an index of a list. */
export type PathKey = string | number;

/** The facts behind a message, such as a limit. They are plain JSON. */
export type Params = Readonly<Record<string, unknown>>;

/** Most issues have no facts. They share this object, which saves a copy and a freeze for each. */
export const NO_PARAMS: Params = /* @__PURE__ */ Object.freeze({});

/** One thing that is wrong with an input. */
export interface Issue {
  /** The cause, such as `email.missing_at`. Codes never change; messages may improve. */
  readonly code: string;
  /** The keys below the parsed input, such as `["contacts", 2, "email"]`. */
  readonly path: readonly PathKey[];
  /** The path in print, such as `contacts[2].email`, or `""` for a whole entity. */
  readonly field: string;
  /** What a person should change. */
  readonly message: string;
  /** The facts behind the message, such as a limit. */
  readonly params: Params;
  /** Only with a custom message: its text, with the placeholders still in it. */
  readonly template?: string;
  /** Only with a custom code: the built-in code whose message, and translations, it borrows. */
  readonly defaultCode?: string;
}

/** An issue of which only the message need be known, as in Standard Schema. Its code is `schema.invalid` by default. */
export type IssueDraft = StandardSchemaV1.Issue & {
  readonly [Key in Exclude<keyof Issue, "message" | "path">]?: Issue[Key] | undefined;
};

/** A key may come from the input, so it goes into a report, and so into logs, only up to this length. */
const MAX_KEY_LENGTH = 100;

/** A key of ours for a segment of a Standard Schema path. */
export function toPathKey(segment: PropertyKey | StandardSchemaV1.PathSegment): PathKey {
  const key = typeof segment === "object" ? segment.key : segment;
  return typeof key === "number" ? key : String(key).slice(0, MAX_KEY_LENGTH);
}

const PLAIN_KEY = /^[\p{L}\p{M}\p{N}_$-]+$/u;

/** A key may come from the input, so any but a plain word is quoted: it cannot pose as another field. */
function printKey(field: string, key: PathKey): string {
  if (typeof key === "string" && PLAIN_KEY.test(key)) return field ? `${field}.${key}` : key;
  return `${field}[${JSON.stringify(key)}]`;
}

/** How many characters a message may gain by placeholders that it repeats. A report from JSON could repeat thousands. */
const ROOM_FOR_REPEATS = 1000;

/** Fills `{name}` placeholders in one pass, so that text put in is never read as a placeholder itself. */
export function fillPlaceholders(template: string, { params, path, field }: Omit<Issue, "code" | "message">): string {
  const values: Params = { ...params, field: path.findLast((key) => typeof key === "string") ?? field, path: field };
  const filled = new Map<string, string>();
  let room = ROOM_FOR_REPEATS;
  return template.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
    if (!Object.hasOwn(values, name)) return placeholder;
    const earlier = filled.get(name);
    if (earlier !== undefined) return (room -= earlier.length) >= 0 ? earlier : "…";
    const text = [values[name]].flat().join(", ");
    filled.set(name, text);
    return text;
  });
}

/** Completes and freezes a draft. Unless it has a `field` already, that is `root` followed by its path. */
export function completeIssue(draft: IssueDraft, root: string): Issue {
  const { code = "schema.invalid", message, params, template, defaultCode } = draft;
  const path = Object.freeze(draft.path?.map(toPathKey) ?? []);
  const field = draft.field ?? path.reduce<string>(printKey, root);
  // V8 takes five times as long to freeze an object that a spread made.
  const issue: { -readonly [Key in keyof Issue]: Issue[Key] } = {
    code,
    path,
    field,
    message,
    params: params === NO_PARAMS ? params : Object.freeze(Object.assign({}, params)),
  };
  if (template) {
    issue.template = template;
    issue.message = fillPlaceholders(template, issue);
  }
  if (defaultCode) issue.defaultCode = defaultCode;
  return Object.freeze(issue);
}
