import { NO_PARAMS, type Issue, type Params, type PathKey } from "./issue.js";
import type { Message, ParamsOf } from "./message.js";

/** A report keeps this many issues. Parsers stop looking once they have found more. */
export const MAX_ISSUES = 1000;

// Registered, so that the ESM and CJS builds understand each other's refusals.
const FINDINGS = Symbol.for("domain-primitives.findings");

/** An issue on its way up to a report. */
export interface Finding extends Pick<Issue, "code" | "path" | "message" | "params"> {
  readonly template?: string | undefined;
  readonly defaultCode?: string | undefined;
  /** The input is not known to be wrong: an option is missing. See {@link needsOption}. */
  readonly needsOption?: true | undefined;
}

/** What a reader or a rule returns in place of a value. Success is the bare value, so it allocates nothing. */
export interface Refusal {
  readonly [FINDINGS]: true;
  readonly findings: readonly Finding[];
}

/** A value or a refusal. */
export type Outcome<T> = T | Refusal;

/** A refusal made of findings. */
export function refusal(findings: readonly Finding[]): Refusal {
  return { [FINDINGS]: true, findings };
}

/** Tells a refusal from a value. */
export function isRefusal(outcome: unknown): outcome is Refusal {
  if (typeof outcome !== "object" || outcome === null) return false;
  // The symbol decides, but V8 misses a name sooner than a symbol.
  const candidate: Partial<Refusal> = outcome;
  return candidate.findings !== undefined && candidate[FINDINGS] === true;
}

/** Refuses with one of a module's codes, and demands the params that its message reads. */
export type Refuse<Messages> = <Code extends keyof Messages & string>(
  code: Code,
  ...params: Messages[Code] extends string ? [] : [ParamsOf<Messages[Code]>]
) => Refusal;

/** Makes the `refuse` function of a module from its English messages. */
export function refuser<Messages extends Record<string, Message<never>>>(messages: Messages): Refuse<Messages> {
  return (code, params: unknown = NO_PARAMS) => {
    const message = messages[code] as Message;
    return refusal([
      {
        code,
        path: [],
        message: typeof message === "string" ? message : message(params as Params),
        params: params as Params,
      },
    ]);
  };
}

/** The findings of a part, as the whole reports them. */
export function under(key: PathKey, { findings }: Refusal): Finding[] {
  return findings.map((finding) => ({ ...finding, path: [key, ...finding.path] }));
}

/** Refuses a whole for those of its parts that were refused. */
export function refuseParts(parts: Readonly<Record<string, unknown>>): Refusal {
  return refusal(Object.entries(parts).flatMap(([key, part]) => (isRefusal(part) ? under(key, part) : [])));
}

/**
 * Marks a refusal that a missing option caused, such as a national phone number with no country. When that option
 * comes from a sibling field that failed, the sibling's issue says it all, and this one is left out.
 */
export function needsOption({ findings }: Refusal): Refusal {
  return refusal(findings.map((finding) => ({ ...finding, needsOption: true })));
}
