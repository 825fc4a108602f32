import type * as Real from "immer";
import type * as Immer9 from "immer9";
import { expectTypeOf, test } from "vitest";
import produce, {
  applyPatches,
  castDraft,
  createDraft,
  current,
  type Draft,
  finishDraft,
  Immer,
  type Immutable,
  nothing,
  original,
  type Patch,
  type Producer,
  produceWithPatches,
  type WritableDraft,
} from "./index.ts";

interface State {
  readonly list: readonly number[];
  readonly due: Date;
}
declare const state: State;

type Json = string | number | null | readonly Json[] | { readonly [key: string]: Json };

interface Everything {
  readonly state?: State | undefined;
  readonly pair: readonly [number, { readonly n: 1 }];
  readonly map: ReadonlyMap<string, ReadonlySet<State>>;
  readonly weak: WeakMap<object, State>;
  readonly call: () => State;
  readonly unknown: unknown;
  readonly id: string & { readonly brand: true };
}

test("Draft, Immutable and Patch are Immer's", () => {
  expectTypeOf<Draft<Everything>>().branded.toEqualTypeOf<Real.Draft<Everything>>();
  expectTypeOf<Draft<Everything>>().branded.toEqualTypeOf<Immer9.Draft<Everything>>();
  expectTypeOf<Immutable<Draft<State>>>().branded.toEqualTypeOf<
    Real.Immutable<Real.Draft<State>>
  >();
  expectTypeOf<Patch>().toEqualTypeOf<Real.Patch>();
  expectTypeOf<WritableDraft<State>>().toEqualTypeOf<Draft<State>>();
});

test("a draft is writable, and the result has the type of the base", () => {
  const next = produce(state, (draft) => {
    draft.list = castDraft(state.list);
    draft.list.push(current(draft).list.length, original(draft.list)?.length ?? 0);
  });
  expectTypeOf(next).toEqualTypeOf<State>();
  expectTypeOf(produceWithPatches(state, () => {})).toEqualTypeOf<
    readonly [State, Patch[], Patch[]]
  >();
  expectTypeOf(applyPatches(state, [] as readonly Patch[])).toEqualTypeOf<State>();
  expectTypeOf(new Immer().produce(state, () => {})).toEqualTypeOf<State>();
  expectTypeOf(finishDraft(createDraft(state))).toExtend<State>();
  produce(state as State | undefined, () => nothing);
  produce({ json: null as Json }, (draft) => {
    draft.json = [{ a: 1 }];
  });
  // @ts-expect-error
  produce(state, (draft) => draft.list.push(1));
});

test("an async recipe gives a promise, as in Immer 9", () => {
  expectTypeOf(produce(state, async (draft) => void draft.list.pop())).toEqualTypeOf<
    Promise<State>
  >();
  expectTypeOf(produce(async (draft: number[]) => void draft.pop())([])).toEqualTypeOf<
    Promise<number[]>
  >();
  expectTypeOf(produce((draft: number[]) => JSON.parse(`${draft}`))([])).toEqualTypeOf<number[]>();
});

test("a curried recipe takes its types from its draft, an initial state, type arguments or its use", () => {
  const typed = produce((draft: Draft<State>, n: number) => void draft.list.push(n));
  expectTypeOf(typed(state, 1)).toExtend<State>();
  const reducer = produce((draft, n: number) => void draft.list.push(n), state);
  expectTypeOf(reducer(undefined, 1)).toEqualTypeOf<State>();
  const add = produce<State, [number]>((draft, n) => void draft.list.push(n));
  expectTypeOf(add(state, 1)).toEqualTypeOf<State>();
  expectTypeOf(produce<State>((draft) => void draft.list.pop())(state)).toEqualTypeOf<State>();
  const setState = (_update: State | ((old: State) => State)) => {};
  setState(produce((draft) => void draft.list.pop()));
  // @ts-expect-error
  add(state, "1");
});

test("generic code passes drafts on", () => {
  const update = <T>(base: T, recipe: Producer<T>): T => produce(base, recipe);
  const read = <T>(draft: Draft<T>): [T, T] => [current(draft), original(draft)];
  const readAsInImmer10 = <T>(draft: T): T => current(draft);
  expectTypeOf(update(state, () => {})).toEqualTypeOf<State>();
  expectTypeOf([read, readAsInImmer10]).toBeArray();
});
