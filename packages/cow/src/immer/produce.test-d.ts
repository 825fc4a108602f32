import { expectTypeOf, test } from "vitest";
import {
  castDraft,
  current,
  type Immutable,
  nothing,
  original,
  type Patch,
  produce,
  produceWithPatches,
} from "../immer.ts";

interface State {
  readonly list: readonly number[];
  readonly due: Date;
}
declare const state: State;

test("a draft is writable, and the result has the type of the base", () => {
  const next = produce(state, (draft) => {
    draft.list = castDraft(state.list);
    draft.list.push(current(draft).list.length, original(draft.list).length);
  });
  expectTypeOf(next).toEqualTypeOf<State>();
  expectTypeOf(produceWithPatches(state, () => state)).toEqualTypeOf<
    readonly [State, Patch[], Patch[]]
  >();
  produce(state as State | undefined, () => nothing);
  // @ts-expect-error
  produce(state, () => nothing);
  // @ts-expect-error
  produce(state, (draft) => draft.list.push(1));
});

test("a curried recipe takes its types from an argument, an initial state or its use", () => {
  const add = produce<State, [number]>((draft, n) => void draft.list.push(n));
  expectTypeOf(add(state, 1)).toEqualTypeOf<State>();
  expectTypeOf(produce((draft) => void draft.list.pop(), state)()).toEqualTypeOf<State>();
  const setState = (_update: State | ((old: State) => State)) => {};
  setState(produce((draft) => void draft.list.pop()));
  // @ts-expect-error
  add(state, "1");
});

test("Immutable leaves dates whole", () => {
  expectTypeOf<Immutable<{ list: number[]; due: Date }>>().toEqualTypeOf<State>();
});
