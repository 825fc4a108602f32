import { checkFunction, checkLimit, type Exposure, expose, liveState } from "@borrowkit/common";
import { generate } from "./generate.ts";
import { interpret } from "./interpret.ts";
import type { Ending, Fn, Stage } from "./plan.ts";
import type { Fused, Fusion } from "./types.ts";

/** Any callback. `Fusion` has checked its type already. */
type Given = (...args: never[]) => unknown;

/** Implements `Fusion`, where each method is documented: checks arguments and lists the stages. */
export class Definition<Input, T, Value> implements Fusion<Input, T, Value> {
  readonly #plan: { readonly stages: readonly Stage[]; readonly mayGenerate: boolean };

  constructor(stages: readonly Stage[], mayGenerate: boolean) {
    this.#plan = { stages, mayGenerate };
    expose(
      Definition.prototype,
      Definition.#exposure,
      this as Definition<unknown, unknown, unknown>,
    );
  }

  static #exposure(): Exposure<Definition<unknown, unknown, unknown>> {
    return {
      name: "Fusion",
      contents: (definition) => definition.#plan.stages.map(({ kind }) => kind),
      state: liveState((definition) => definition.#plan),
      shared: true,
    };
  }

  #then<U>(kind: Stage["kind"], operand: Given | number): Fusion<Input, U, Value> {
    const { stages, mayGenerate } = this.#plan;
    return new Definition<Input, U, Value>([...stages, { kind, operand } as Stage], mayGenerate);
  }

  #end<Result>(kind: Ending["kind"], fn?: Given, makeInitial?: Given): Fused<Input, Value, Result> {
    const { stages, mayGenerate } = this.#plan;
    const ending: Ending = { kind, fn: fn as Fn, makeInitial: makeInitial as Fn };
    const run = (mayGenerate && generate(stages, ending)) || interpret(stages, ending);
    return run as Fused<Input, Value, Result>;
  }

  map<U>(fn: Given): Fusion<Input, U, Value> {
    checkFunction("map: fn", fn);
    return this.#then("map", fn);
  }

  filter(predicate: Given): Fusion<Input, T, Value> {
    checkFunction("filter: predicate", predicate);
    return this.#then("filter", predicate);
  }

  filterMap<U>(fn: Given): Fusion<Input, U, Value> {
    checkFunction("filterMap: fn", fn);
    return this.#then("filterMap", fn);
  }

  flatMap<U>(fn: Given): Fusion<Input, U, Value> {
    checkFunction("flatMap: fn", fn);
    return this.#then("flatMap", fn);
  }

  take(count: number): Fusion<Input, T, Value> {
    checkLimit("take: count", count, 0);
    return this.#then("take", count);
  }

  drop(count: number): Fusion<Input, T, Value> {
    checkLimit("drop: count", count, 0);
    return this.#then("drop", count);
  }

  takeWhile(predicate: Given): Fusion<Input, T, Value> {
    checkFunction("takeWhile: predicate", predicate);
    return this.#then("takeWhile", predicate);
  }

  dropWhile(predicate: Given): Fusion<Input, T, Value> {
    checkFunction("dropWhile: predicate", predicate);
    return this.#then("dropWhile", predicate);
  }

  toArray(): Fused<Input, Value, T[]> {
    return this.#end("toArray");
  }

  reduce<U>(fn: Given, makeInitial: (value: Value) => U): Fused<Input, Value, U> {
    checkFunction("reduce: fn", fn);
    checkFunction("reduce: makeInitial", makeInitial);
    return this.#end("reduce", fn, makeInitial);
  }

  sum(): Fused<Input, Value, number> {
    return this.#end("sum");
  }

  count(): Fused<Input, Value, number> {
    return this.#end("count");
  }

  find(predicate: Given): Fused<Input, Value, T | undefined> {
    checkFunction("find: predicate", predicate);
    return this.#end("find", predicate);
  }

  some(predicate: Given): Fused<Input, Value, boolean> {
    checkFunction("some: predicate", predicate);
    return this.#end("some", predicate);
  }

  every(predicate: Given): Fused<Input, Value, boolean> {
    checkFunction("every: predicate", predicate);
    return this.#end("every", predicate);
  }

  forEach(fn: Given): Fused<Input, Value, void> {
    checkFunction("forEach: fn", fn);
    return this.#end("forEach", fn);
  }
}
