import { brandedError, describe, refuse } from "@borrowkit/common";

/** One thing that is wrong with a builder's values. */
export interface BuildIssue {
  /** The field's name, then any keys inside its value. Empty for the values as a whole. */
  readonly path: readonly PropertyKey[];
  /** What is wrong there. */
  readonly message: string;
}

const BrandedError: ErrorConstructor = /* @__PURE__ */ brandedError(Error, "BuildError");

function summarise({ path, message }: BuildIssue): string {
  const place = path.map((key) => (typeof key === "string" ? key : describe(key))).join(".");
  return place ? `${place}: ${message}` : message;
}

/**
 * Says why a build failed. A finishing function may throw one to report issues of its own.
 *
 * @example
 * ```ts
 * import { BuildError } from "@borrowkit/builder";
 *
 * const error = new BuildError([{ path: ["to"], message: "is before from" }]);
 * error.message; // => "build: to: is before from"
 * ```
 */
export class BuildError extends BrandedError {
  /** Always `"BuildError"`. */
  override readonly name: string = "BuildError";
  /** Every missing or invalid field, in the order of the definition. */
  declare readonly issues: readonly BuildIssue[];

  /** Makes an error whose message lists `issues`. */
  constructor(issues: readonly BuildIssue[]) {
    const valid = Array.isArray(issues) && issues.every((issue) => Array.isArray(issue?.path));
    if (!valid) refuse("BuildError: issues", "an array of { path, message }", issues);
    super(`build: ${issues.map(summarise).join("; ")}`);
    this.issues = issues;
  }
}
