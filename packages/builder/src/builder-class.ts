import {
  checkFunction,
  checkRecord,
  describe,
  expose,
  isObject,
  refuse,
  tagOf,
} from "@borrowkit/common";
import { assemble, judgeAll } from "./assemble.ts";
import { BuildError } from "./build-error.ts";
import type { BuildResult } from "./builder-types.ts";
import type { Definition } from "./definition.ts";
import type { Child, Nesting } from "./nesting.ts";
import type { Slot } from "./slots.ts";
import { type Update, updated, waitingUpdates } from "./updates.ts";

/** Each field's value, or `undefined`, and last the definition: one list is the quickest to copy. */
type Entries = readonly unknown[];

/** A builder, as it is at run time. Another copy of the package relies on this layout. */
export interface Instance {
  readonly "~entries": Entries;
}

/** The class of the builders that have one `Layout`. */
export type BuilderClass = new (entries: Entries) => Instance;

/** The definition of a builder. Anything else is refused, such as a detached method's `this`. */
export function definitionOf(subject: string, builder: unknown): Definition {
  const entries = (builder as Partial<Instance> | undefined)?.["~entries"];
  const definition = entries?.[entries.length - 1] as Definition | undefined;
  return definition?.slots ? definition : refuse(subject, "a builder", builder);
}

/**
 * Whether `source` is of a special kind, such as a module or a `URL`, and has something for `from`
 * to read. A promise would pass for an empty object, and a `Map`'s `size` for one of its entries.
 */
function isExoticSource(source: unknown, keys: readonly string[]): boolean {
  if (!isObject(source) || tagOf(source) === "Object") return false;
  return !(Symbol.iterator in source || "~entries" in source) && keys.some((key) => key in source);
}

/** A field's name in an error. A parent passes its child the `path` that leads to it. */
function pathTo(key: string, path: string | undefined): string {
  return path ? `${path}.${key}` : key;
}

/** All that a class depends on: the name of each field's setter, and whether the field is nested. */
export type Layout = readonly (readonly [setter: string, isNested: boolean])[];

/** Makes a class with the setters on its prototype, so that a step copies none of them. */
export function makeClass(layout: Layout): BuilderClass {
  function withValue(from: Builder, index: number, value: unknown): Builder {
    const changed = from["~entries"].slice();
    changed[index] = value;
    return new Builder(changed);
  }

  class Builder implements Instance {
    /** The key is a string: once V8 has seen many classes, a symbol doubles a setter's time. */
    declare readonly "~entries": Entries;

    constructor(entries: Entries) {
      this["~entries"] = entries;
    }

    with(given: unknown, path?: string): Builder {
      const definition = definitionOf("with: this", this);
      const values = this["~entries"];
      checkRecord(path ? `with: field ${describe(path)}` : "with: values", given);
      const givenKeys = Object.keys(given);
      const unknown = givenKeys.filter((key) => !definition.slotOf(key));
      if (unknown.length > 0) {
        const names = unknown.map((key) => describe(pathTo(key, path)));
        throw new RangeError(`with: keys must be field names, got ${names.join(", ")}`);
      }
      const changed = values.slice();
      for (const key of givenKeys) {
        const { index, nesting } = definition.slotOf(key) as Slot;
        changed[index] = nesting
          ? nesting.with(pathTo(key, path), given[key], values[index])
          : given[key];
      }
      return new Builder(changed);
    }

    from(source: Record<string, unknown>, path?: string): Builder {
      const definition = definitionOf("from: this", this);
      const values = this["~entries"];
      if (!isExoticSource(source, definition.keys)) {
        checkRecord(path ? `from: field ${describe(path)}` : "from: value", source);
      }
      const changed = values.slice();
      for (const { key, index, isInherited, nesting } of definition.slots) {
        // A row's class may supply a field by a getter, but every object inherits a `toString`.
        const value = isInherited && !Object.hasOwn(source, key) ? undefined : source[key];
        if (value === undefined) continue;
        changed[index] = nesting ? nesting.from(pathTo(key, path), value, values[index]) : value;
      }
      return new Builder(changed);
    }

    update(key: string | number, fn: Update): Builder {
      const definition = definitionOf("update: this", this);
      const values = this["~entries"];
      const slot = definition.slotOf(typeof key === "number" ? String(key) : key);
      if (!slot) {
        const isName = typeof key === "string" || typeof key === "number";
        refuse("update: key", "a field name", key, isName ? RangeError : TypeError);
      }
      checkFunction("update: fn", fn);
      return withValue(this, slot.index, updated(slot, values[slot.index], fn));
    }

    build(): unknown {
      const definition = definitionOf("build: this", this);
      const values = this["~entries"];
      return complete(definition, assemble(definition.slots, values));
    }

    async buildAsync(): Promise<unknown> {
      const definition = definitionOf("buildAsync: this", this);
      const values = this["~entries"];
      const { slots } = definition;
      return complete(definition, assemble(slots, values, await judgeAll(slots, values)));
    }

    tryBuild(): BuildResult<unknown> {
      definitionOf("tryBuild: this", this);
      try {
        return { ok: true, value: this.build() };
      } catch (error) {
        if (error instanceof BuildError) return { ok: false, error };
        throw error;
      }
    }

    missing(): string[] {
      const definition = definitionOf("missing: this", this);
      const values = this["~entries"];
      return definition.slots
        .filter(({ isRequired, index, nesting }) =>
          nesting ? nesting.isMissing(values[index]) : isRequired && values[index] === undefined,
        )
        .map(({ key }) => key);
    }

    toJSON(): object {
      const definition = definitionOf("toJSON: this", this);
      const values = this["~entries"];
      return Object.fromEntries(
        definition.slots.flatMap((slot) => {
          const value = values[slot.index];
          if (value === undefined || waitingUpdates(slot, value)) return [];
          return [[slot.key, slot.nesting ? (value as Child).toJSON() : value]];
        }),
      );
    }
  }
  expose(Builder.prototype, () => ({
    name: "Builder",
    contents: (builder) => builder.toJSON(),
    shared: true,
  }));

  // It does not check `this`, which would stop V8 from inlining a chain of setters.
  function plainSetter(index: number): (this: Builder, value: unknown) => Builder {
    return function (value) {
      return withValue(this, index, value);
    };
  }

  function nestedSetter(index: number, name: string): (this: Builder, fn: Update) => Builder {
    return function (fn) {
      const nesting = definitionOf(`${name}: this`, this).slots[index]?.nesting as Nesting;
      return withValue(this, index, nesting.update(name, fn, this["~entries"][index]));
    };
  }

  // Every setter's name is `with` and at least one more character, so none can hide a method.
  const prototype = Builder.prototype as Builder & Record<string, unknown>;
  layout.forEach(([name, isNested], index) => {
    prototype[name] = isNested ? nestedSetter(index, name) : plainSetter(index);
  });
  return Builder;
}

function complete({ finish }: Definition, values: object): unknown {
  return finish ? finish(values) : values;
}
