import { err, ok, type Result } from "neverthrow";
import { completeIssue, type Issue, type IssueDraft, type PathKey } from "./issue.js";
import { translate, type Translations } from "./message.js";
import { MAX_ISSUES } from "./refusal.js";
import { refuseShared } from "./shared-issues.js";

/** A response body by RFC 9457, to be sent as `application/problem+json`. */
export interface ProblemDetails {
  type: string;
  title: string;
  status: number;
  errors: { pointer: string; code: string; detail: string }[];
}

/** An entry of a GraphQL response's `errors`. */
export interface GraphQLIssue {
  message: string;
  extensions: { code: string; path: readonly PathKey[] };
}

/** Some terminals and editors break a line at more than a line feed. */
const printLine = ({ field, message }: Issue): string =>
  (field ? `${field}: ${message}` : message).replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, " ");

/** RFC 6901, section 6. A lone surrogate has no encoding, and would make `encodeURIComponent` throw. */
const printPointerKey = (key: PathKey): string =>
  `/${encodeURIComponent(
    `${key}`
      .replaceAll("~", "~0")
      .replaceAll("/", "~1")
      .replace(/\p{Cs}/gu, "?"),
  )}`;

/** Everything that is wrong with an input: a frozen list of one or more issues. */
export class ValidationReport {
  /** @internal Bundlers rename a class that mentions itself. */
  static get name(): string {
    return "ValidationReport";
  }

  /** The issues, in the order of the fields. Past 1,000, a last one with the code `too_many_issues` stands for the rest. */
  declare readonly issues: readonly [Issue, ...Issue[]];

  /**
   * Reports issues that you found yourself, such as a unique index that refused a row, or that a framework hands back.
   *
   * @param field The name that each issue's `field` starts with.
   */
  constructor(issues: readonly IssueDraft[], field = "") {
    if (issues.length === 0) throw new RangeError("A report needs an issue");
    const kept = issues.slice(0, MAX_ISSUES + 1);
    // A note that is already there may have been translated.
    if (kept.length > MAX_ISSUES && kept[MAX_ISSUES]?.code !== "too_many_issues") {
      kept[MAX_ISSUES] = {
        ...(refuseShared("too_many_issues", { max: MAX_ISSUES }).findings[0] as IssueDraft),
        field: "",
      };
    }
    this.issues = Object.freeze(kept.map((issue) => completeIssue(issue, field)) as [Issue, ...Issue[]]);
    Object.freeze(this);
  }

  /** The inverse of `toJSON()`, for a report that crossed a network or `structuredClone`. */
  static fromJSON(this: unknown, json: unknown): Result<ValidationReport, ValidationReport> {
    try {
      const report = new ValidationReport((json as ValidationReport).issues);
      if (
        [...report.issues].every(({ code, field, message }) =>
          [code, field, message].every((it) => typeof it === "string"),
        )
      )
        return ok(report);
    } catch {
      // It has no list of issues.
    }
    return err(new ValidationReport(refuseShared("wrong_shape").findings));
  }

  /** A line of `- field: message` for each issue. */
  toBulletList(): string {
    return this.issues.map((issue) => `- ${printLine(issue)}`).join("\n");
  }

  /** Each `field: message`, joined. */
  toSingleMessage(separator = "; "): string {
    return this.issues.map(printLine).join(separator);
  }

  /** The messages of each field, in a plain object. Those about the whole entity are under `""`. */
  toDictionary(): Record<string, string[]> {
    const messages = new Map<string, string[]>();
    for (const { field, message } of this.issues) messages.set(field, [...(messages.get(field) ?? []), message]);
    return Object.fromEntries(messages);
  }

  /** An RFC 9457 body with status 400. Spread it to set a `type`, `title` or `status` of your own. */
  toProblemDetails(): ProblemDetails {
    const errors = this.issues.map(({ path, code, message }) => ({
      pointer: `#${path.map(printPointerKey).join("")}`,
      code,
      detail: message,
    }));
    return { type: "about:blank", title: "Bad Request", status: 400, errors };
  }

  /** One GraphQL error for each issue. Its path is an extension, since an error's own `path` points into the response. */
  toGraphQLErrors(): GraphQLIssue[] {
    return this.issues.map(({ message, code, path }) => ({ message, extensions: { code, path } }));
  }

  /** A report with these issues, and then the others'. */
  merge(...others: readonly ValidationReport[]): ValidationReport {
    // A full report takes no more, which keeps a long chain of merges cheap.
    if (this.issues.length > MAX_ISSUES) return this;
    return new ValidationReport([this, ...others].flatMap(({ issues }) => issues));
  }

  /** This report in another language. Codes that the pack lacks, and custom messages, stay as they are. */
  localize(pack: Translations): ValidationReport {
    return new ValidationReport(this.issues.map((issue) => translate(issue, pack)));
  }

  /** Plain data, which `ValidationReport.fromJSON` reads. */
  toJSON(): { issues: readonly Issue[] } {
    return { issues: this.issues };
  }

  /** The same as `toSingleMessage()`. */
  toString(): string {
    return this.toSingleMessage();
  }

  /** @internal What `console.log` prints in Node, Bun and Deno, which would hide issues that lie inside a `Result`. */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `ValidationReport\n${this.toBulletList()}`;
  }
}
