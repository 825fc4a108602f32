import {
  checkFunction,
  checkRecord,
  describe,
  INSPECT,
  type InspectArguments,
  refuse,
  SHARE,
  show,
} from "@borrowkit/common";
import { assemble, judgeAll } from "./assemble.ts";
import { BuildError } from "./build-error.ts";
import type { BuildResult } from "./builder-types.ts";
import type { Slot } from "./slots.ts";
import { type Update, updated, waitingUpdates } from "./updates.ts";

/** Makes a builder's result from its validated values. */
export type Finish = (values: object) => unknown;

/** The method by which `extend` takes a builder apart, also one from another copy of the package. */
export const partsKey: unique symbol = /* @__PURE__ */ Symbol.for("borrowkit.builder.parts");

/** A builder, as `extend` sees it. */
export interface Extensible {
  [partsKey](): { slots: readonly Slot[]; finish: Finish | undefined; values: readonly unknown[] };
}

/** Makes the first builder of a definition. `initial` holds the values of its first fields. */
export function define(
  slots: readonly Slot[],
  finish: Finish | undefined,
  initial: readonly unknown[],
): object {
  const slotsByKey = new Map(slots.map((slot) => [slot.key, slot]));

  function complete(values: object): unknown {
    return finish ? finish(values) : values;
  }

  function withValue(from: Builder, index: number, value: unknown): Builder {
    const values = from["~entries"].slice();
    values[index] = value;
    return create(values);
  }

  // Outside the class: a bundler renames one that mentions itself, and debuggers show that name.
  function create(values: readonly unknown[]): Builder {
    return new Builder(values);
  }

  // A class for each definition puts the setters on a prototype, so that a step copies none.
  class Builder implements Extensible {
    /**
     * Each field's value, or `undefined`, and last the list of their names, so that a deep
     * comparison tells `{ a: 1 }` from `{ b: 1 }`. The key is a string: once V8 has seen many
     * definitions, a symbol or a `#private` name slows every setter.
     */
    declare readonly "~entries": readonly unknown[];

    constructor(values: readonly unknown[]) {
      this["~entries"] = values;
    }

    with(given: unknown): Builder {
      checkRecord("with: values", given);
      const givenKeys = Object.keys(given);
      const unknown = givenKeys.filter((key) => !slotsByKey.has(key));
      if (unknown.length > 0) {
        throw new RangeError(
          `with: keys must be field names, got ${unknown.map(describe).join(", ")}`,
        );
      }
      const values = this["~entries"].slice();
      for (const key of givenKeys) values[(slotsByKey.get(key) as Slot).index] = given[key];
      return create(values);
    }

    from(source: unknown): Builder {
      checkRecord("from: value", source);
      const values = this["~entries"].slice();
      for (const { key, index, isInherited } of slots) {
        // A row's class may supply a field by a getter, but every object inherits a `toString`.
        const value = isInherited && !Object.hasOwn(source, key) ? undefined : source[key];
        if (value !== undefined) values[index] = value;
      }
      return create(values);
    }

    update(key: string | number, fn: Update): Builder {
      const slot = slotsByKey.get(typeof key === "number" ? String(key) : key);
      if (!slot) {
        const isName = typeof key === "string" || typeof key === "number";
        refuse("update: key", "a field name", key, isName ? RangeError : TypeError);
      }
      checkFunction("update: fn", fn);
      return withValue(this, slot.index, updated(slot, this["~entries"][slot.index], fn));
    }

    build(): unknown {
      return complete(assemble(slots, this["~entries"]));
    }

    async buildAsync(): Promise<unknown> {
      const values = this["~entries"];
      return complete(assemble(slots, values, await judgeAll(slots, values)));
    }

    tryBuild(): BuildResult<unknown> {
      try {
        return { ok: true, value: this.build() };
      } catch (error) {
        if (error instanceof BuildError) return { ok: false, error };
        throw error;
      }
    }

    missing(): string[] {
      const values = this["~entries"];
      return slots
        .filter(({ isRequired, index }) => isRequired && values[index] === undefined)
        .map(({ key }) => key);
    }

    toJSON(): object {
      const values = this["~entries"];
      return Object.fromEntries(
        slots.flatMap((slot) => {
          const value = values[slot.index];
          return value === undefined || waitingUpdates(slot, value) ? [] : [[slot.key, value]];
        }),
      );
    }

    [partsKey](): ReturnType<Extensible[typeof partsKey]> {
      return { slots, finish, values: this["~entries"].slice(0, slots.length) };
    }

    [INSPECT](...printer: InspectArguments): unknown {
      return show(this, "Builder", this.toJSON(), printer);
    }

    get [Symbol.toStringTag](): string {
      return "Builder";
    }

    get [SHARE](): true {
      return true;
    }
  }

  // Every setter's name is `with` and at least one more character, so none can hide a method.
  for (const { setter, index } of slots) {
    (Builder.prototype as Builder & Record<string, unknown>)[setter] = function (
      this: Builder,
      value: unknown,
    ): Builder {
      return withValue(this, index, value);
    };
  }
  return create([...slots.map(({ index }) => initial[index]), [...slotsByKey.keys()]]);
}
