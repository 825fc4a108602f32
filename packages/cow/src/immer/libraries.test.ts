// @vitest-environment happy-dom
import {
  configureStore,
  createEntityAdapter,
  createNextState,
  createSlice,
} from "@reduxjs/toolkit";
import { createApi, fakeBaseQuery } from "@reduxjs/toolkit/query";
import { createStore as createAtomStore } from "jotai";
import { atomWithImmer } from "jotai-immer";
import { act, createElement } from "react";
import { createRoot } from "react-dom/client";
import { useImmer, useImmerReducer } from "use-immer";
import { expect, test } from "vitest";
import { immer } from "zustand/middleware/immer";
import { createStore } from "zustand/vanilla";
import { produce } from "../immer.ts";

// Each test writes to a date, which only this engine keeps from the old state.
const makeState = () => ({ due: new Date(0), list: [] });

function postpone(draft) {
  draft.due.setTime(5);
  draft.list.push("late");
}

function expectPostponed(before, after) {
  expect([before, after]).toMatchObject([makeState(), { due: new Date(5), list: ["late"] }]);
  expect(Object.isFrozen(after.list)).toBe(true);
}

test("Redux Toolkit runs a slice", () => {
  expect(createNextState).toBe(produce);
  const slice = createSlice({ name: "task", initialState: makeState(), reducers: { postpone } });
  const before = slice.getInitialState();
  expectPostponed(before, slice.reducer(before, slice.actions.postpone()));
});

test.each([
  ["unsorted", undefined, ["b", "d"]],
  ["sorted", (a, b) => a.rank - b.rank, ["d", "b"]],
])("Redux Toolkit keeps %s entities", (_, sortComparer, ids) => {
  const adapter = createEntityAdapter({ sortComparer });
  const { addMany, updateOne, upsertOne, removeOne } = adapter;
  const { reducer, actions } = createSlice({
    name: "items",
    initialState: adapter.getInitialState(),
    reducers: { addMany, updateOne, upsertOne, removeOne },
  });
  const store = configureStore({ reducer });
  store.dispatch(actions.addMany(["a", "b", "c"].map((id, rank) => ({ id, rank }))));
  const before = store.getState();
  store.dispatch(actions.updateOne({ id: "c", changes: { id: "d" } }));
  store.dispatch(actions.upsertOne({ id: "b", rank: 9 }));
  store.dispatch(actions.removeOne("a"));
  const entities = { b: { id: "b", rank: 9 }, d: { id: "d", rank: 2 } };
  expect(store.getState()).toEqual({ ids, entities });
  expect([before.ids, before.entities.b.rank]).toEqual([["a", "b", "c"], 1]);
});

test("RTK Query makes an optimistic update and undoes it, also after another", async () => {
  const api = createApi({
    baseQuery: fakeBaseQuery(),
    endpoints: (build) => ({ task: build.query({ queryFn: () => ({ data: makeState() }) }) }),
  });
  const store = configureStore({
    reducer: { api: api.reducer },
    middleware: (defaults) => defaults({ serializableCheck: false }).concat(api.middleware),
  });
  const data = () => api.endpoints.task.select()(store.getState()).data;
  const update = (recipe) => store.dispatch(api.util.updateQueryData("task", undefined, recipe));
  await store.dispatch(api.endpoints.task.initiate());
  const before = data();
  const { undo } = update(postpone);
  expectPostponed(before, data());
  update((draft) => void draft.list.push("kept"));
  undo();
  expect(data()).toEqual({ due: new Date(0), list: ["kept"] });
  store.dispatch(api.util.resetApiState());
});

test("zustand's middleware sets a store", () => {
  const store = createStore(immer((set) => ({ ...makeState(), postpone: () => set(postpone) })));
  const before = store.getState();
  before.postpone();
  expectPostponed(before, store.getState());
});

test("jotai-immer sets an atom", () => {
  const [store, atom] = [createAtomStore(), atomWithImmer(makeState())];
  const before = store.get(atom);
  store.set(atom, postpone);
  expectPostponed(before, store.get(atom));
});

function Task({ useTask, renders }) {
  renders.push(useTask());
  return null;
}

test.each([
  ["useImmer", () => useImmer(makeState)],
  ["useImmerReducer", () => useImmerReducer((draft, recipe) => recipe(draft), makeState())],
])("%s sets a component's state", async (_, useTask) => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  const renders = [];
  const root = createRoot(document.createElement("div"));
  await act(() => root.render(createElement(Task, { useTask, renders })));
  await act(() => renders[0][1](postpone));
  expectPostponed(renders[0][0], renders.at(-1)[0]);
  await act(() => root.unmount());
});
