import { expectTypeOf, test } from "vitest";
import { current, type DeepReadonly, type Draft, edit, editor, original, share } from "../index.ts";
import type { Bag } from "../testing/classes.ts";

interface State {
  readonly list: readonly { readonly n: number }[];
  readonly pair: readonly [string, number];
  readonly map: ReadonlyMap<string, readonly number[]>;
  readonly set: ReadonlySet<string>;
}
declare const state: State;

test("a draft is writable, and the result has the base's type", () => {
  const next = edit(state, (d) => {
    d.list.push({ n: 1 });
    d.pair[1] = 2;
    d.map.get("a")?.push(1);
    d.set.add("a");
    expectTypeOf(current(d.list)).toEqualTypeOf<{ n: number }[]>();
    // @ts-expect-error: the original is read-only
    original(d).list.pop();
  });
  expectTypeOf(next).toEqualTypeOf<State>();
  expectTypeOf(edit(1 as number, (n) => n + 1)).toBeNumber();
  edit(state, (d) => ({ ...d, list: [] }));
});

test("a recipe may return only a replacement", () => {
  // @ts-expect-error: an async recipe
  edit(state, async () => {});
  // @ts-expect-error: `push` returns a number
  edit(state, (d) => d.list.push({ n: 1 }));
});

test("classes with private members, unknown and recursive types survive", () => {
  type Json = string | number | Json[] | { [key: string]: Json };
  expectTypeOf<Draft<{ bag: Bag }>["bag"]>().toEqualTypeOf<Bag>();
  expectTypeOf<Draft<unknown>>().toBeUnknown();
  expectTypeOf<Draft<Json>>().toExtend<Json>();
  expectTypeOf<Json>().toExtend<DeepReadonly<Json>>();
});

test("editor takes its types from the recipe, or from where it is used", () => {
  type Counter = { readonly n: number };
  const add = editor((draft: Draft<Counter>, by: number) => {
    draft.n += by;
  });
  expectTypeOf(add({ n: 0 } as Counter, 1)).toExtend<Counter>();
  // @ts-expect-error
  add({ n: 0 }, "1");
  const setState = (_update: Counter | ((old: Counter) => Counter)) => {};
  setState(editor((draft) => void draft.n++));
  // @ts-expect-error
  setState(editor((draft) => void draft.m++));
  // @ts-expect-error
  editor<Counter>((draft) => draft.n);
});

test("share takes classes, whatever their constructors", () => {
  class Unit {
    private constructor() {}
  }
  share(Unit, AbortController, Node);
  // @ts-expect-error
  share(new AbortController());
});

test("an editor whose recipe names Draft<State> takes a read-only State", () => {
  type State = { readonly rows: readonly { readonly at: Date; tags: ReadonlySet<string> }[] };
  const clear = editor((draft: Draft<State>) => {
    draft.rows.length = 0;
  });
  expectTypeOf(clear).toExtend<(state: State) => State>();
  // @ts-expect-error
  clear({ rows: [1] });
});
