import { checkFunction, checkSynchronous, describe, isThenable } from "@borrowkit/common";
import { BuildError } from "./build-error.ts";
import { definitionOf } from "./builder-class.ts";
import type { BuilderParts } from "./builder-types.ts";
import { type Rule, ruleKey } from "./field.ts";
import type { NestedField } from "./nested-types.ts";
import type { Child, Nesting } from "./nesting.ts";
import type { Verdict } from "./verdict.ts";

function failure(error: unknown): Verdict {
  if (error instanceof BuildError) return { issues: error.issues };
  throw error;
}

function nestingOf(start: Child): Nesting {
  const childIn = (held: unknown): Child => (held ?? start) as Child;
  return {
    update(call, fn, held): Child {
      checkFunction(`${call}: fn`, fn);
      const next = fn(childIn(held));
      definitionOf(`${call}: the result of fn`, next);
      return next as Child;
    },
    with: (path, values, held) =>
      values === undefined ? undefined : childIn(held).with(values, path),
    from: (path, source, held) => childIn(held).from(source, path),
    isMissing: (held) => childIn(held).missing().length > 0,
    judge(key, held): Verdict {
      try {
        const value = childIn(held).build();
        if (isThenable(value)) {
          checkSynchronous("build", `field ${describe(key)}`, value, "; use buildAsync()");
        }
        return { value };
      } catch (error) {
        return failure(error);
      }
    },
    judgeAsync: (held) =>
      childIn(held)
        .buildAsync()
        .then((value) => ({ value }), failure),
  };
}

/**
 * A field whose value each build makes afresh with the builder `child`. Its setter takes a function
 * from the child builder to the next, and the child's issues join those of its parent.
 *
 * @example
 * ```ts
 * import { builder, nested, required } from "@borrowkit/builder";
 *
 * const user = builder({ home: nested(builder({ city: required<string>() })) });
 * user.withHome((home) => home.withCity("Bergen")).build(); // => { home: { city: "Bergen" } }
 * ```
 */
export function nested<Fields, Known, Result>(
  child: BuilderParts<Fields, Known, Result>,
): NestedField<Fields, Known, Result>;
export function nested(child: unknown): unknown {
  definitionOf("nested: child", child);
  const rule: Rule = {
    isRequired: false,
    isDerived: false,
    makeDefault: undefined,
    schema: undefined,
    nesting: nestingOf(child as Child),
  };
  return { [ruleKey]: rule };
}
