import { register } from "node:module";
import { type Job, type Work, work } from "@borrowkit/tooling/bench";
import { makeTasks, type Task } from "../../cow/bench/state.ts";

/** Does in this process what an alias does in a bundler. */
function aliasImmer(): void {
  const entry = JSON.stringify(import.meta.resolve("@borrowkit/immer"));
  const hook = `export const resolve = (name, context, next) => next(name === "immer" ? ${entry} : name, context);`;
  register(`data:text/javascript,${encodeURIComponent(hook)}`);
}

async function loadSlice(isSorted: boolean, isAliased: boolean): Promise<Job<Task[]>> {
  if (isAliased) aliasImmer();
  const { createEntityAdapter, createNextState, createSlice } = await import("@reduxjs/toolkit");
  const { produce } = await (isAliased ? import("@borrowkit/immer") : import("immer"));
  if (createNextState !== produce) throw new Error("Redux Toolkit is on the wrong engine");

  const adapter = createEntityAdapter<Task>(
    isSorted ? { sortComparer: (a, b) => a.meta.rank - b.meta.rank } : {},
  );
  const { addOne, removeOne, setAll, updateOne } = adapter;
  const { reducer, actions } = createSlice({
    name: "tasks",
    initialState: adapter.getInitialState(),
    reducers: { addOne, removeOne, setAll, updateOne },
  });
  const states = new WeakMap<Task[], ReturnType<typeof reducer>>();
  return {
    run(tasks): unknown {
      // Filled on the first, untimed run of each input.
      if (!states.has(tasks)) states.set(tasks, reducer(undefined, actions.setAll(tasks)));
      return [
        actions.addOne({ ...(tasks[0] as Task), id: tasks.length }),
        actions.updateOne({ id: 1, changes: { meta: { rank: -1, owner: "Bo" } } }),
        actions.removeOne(2),
      ].reduce(reducer, states.get(tasks));
    },
  };
}

function race(order: "sorted" | "unsorted"): Work {
  const isSorted = order === "sorted";
  return work<Task[]>({
    title: `Redux Toolkit: ${order} entity slice`,
    method: `Adds, updates and removes one of 5,000 ${order} entities in Redux Toolkit, with freezing on.`,
    input: () => makeTasks(5000),
    otherInputs: () => [makeTasks(3), makeTasks(100)],
    contenders: [
      { name: "@borrowkit/immer", role: "ours", load: () => loadSlice(isSorted, true) },
      { name: "Immer", role: "peer", package: "immer", load: () => loadSlice(isSorted, false) },
    ],
  });
}

export default [race("unsorted"), race("sorted")];
