import type { StandardSchemaV1 } from "@standard-schema/spec";

/** One thing that a schema found wrong. */
export type ValidationIssue = StandardSchemaV1.Issue;

/** The schema key that failed; `route` for an unknown route, `options` for a plugin's options. */
export type IssueCause =
  "data" | "errorData" | "body" | "query" | "params" | "headers" | "method" | "meta" | "route" | "options";

const keysOf = (issue: ValidationIssue) =>
  issue.path && Array.from(issue.path, (step) => (typeof step === "object" ? step.key : step));

/** A request or a response that does not match its schema. */
export class ValidationError extends Error {
  /** Tells this error from others. */
  override readonly name = "ValidationError";
  /** What the schema found wrong. */
  declare readonly issues: readonly ValidationIssue[];
  /** The same list as `issues`. */
  declare readonly errorData: readonly ValidationIssue[];
  /** Which part failed, such as `body` or `data`. */
  declare readonly issueCause: IssueCause;
  /** Set when it was the response that failed. Not enumerable, since it may hold credentials. */
  declare readonly response: Response | null;
  /** The request that failed, with no query or password in its URL. Missing on an error made by hand. */
  declare readonly request?: { method: string; url: string };
  /** The kind of failure. Missing on an error made by hand. */
  declare readonly kind?: "validation";
  /** The response's status, if there was a response. Missing on an error made by hand. */
  declare readonly status?: number;
  /** What `JSON.stringify` gives: the fields, with no credential. Missing on an error made by hand. */
  declare readonly toJSON?: () => Record<string, unknown>;

  constructor(details: {
    issues: readonly ValidationIssue[];
    issueCause: IssueCause;
    response?: Response | null;
  }) {
    // Some libraries attach the whole input to an issue, and the input may hold a credential.
    const issues = Array.from(details.issues, (issue) =>
      "input" in issue || "data" in issue ? { message: issue.message, path: keysOf(issue) } : issue,
    );
    const lines = issues.map(
      (issue) => `${[details.issueCause, ...(keysOf(issue) ?? [])].map(String).join(".")}: ${issue.message}`,
    );

    super(`Invalid ${lines.join("; ")}`);
    this.issues = this.errorData = issues;
    this.issueCause = details.issueCause;
    Object.defineProperty(this, "response", { value: details.response ?? null });
  }

  /** Like `instanceof`, but also true for an error from another copy of this package. */
  static isError(value: unknown): value is ValidationError {
    return value instanceof Error && value.name === "ValidationError" && "issueCause" in value;
  }
}
