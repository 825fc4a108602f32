import { type Job, type Work, work } from "@borrowkit/tooling/bench";
import { type Produce, warm } from "../../cow/bench/reducers.ts";
import { type Item, makeState, type State } from "../../cow/bench/state.ts";

type Library = Pick<
  typeof import("immer"),
  "applyPatches" | "enablePatches" | "freeze" | "produce" | "produceWithPatches"
>;

/** Applies the patches and their inverse, outside the timing. */
type Replay = () => State[];

function race(change: string, recipe: (draft: State) => void): Work {
  function jobOf(loaded: unknown): Job<State> {
    const { applyPatches, enablePatches, freeze, produce, produceWithPatches } = loaded as Library;
    enablePatches();
    return {
      warm: () => warm(produce as Produce),
      run(base): Replay {
        const [next, redo, undo] = produceWithPatches(freeze(base, true), recipe);
        return () => [next, applyPatches(base, redo), applyPatches(next, undo)];
      },
    };
  }
  return work({
    title: `patches: ${change}`,
    method: "Edits a frozen state of 5,000 items, and makes the patches and their inverse.",
    input: () => makeState(5000),
    otherInputs: () => [makeState(3), makeState(100)],
    answer: (replay: Replay) => JSON.stringify(replay()),
    contenders: [
      {
        name: "@borrowkit/immer",
        role: "ours",
        load: async () => jobOf(await import("@borrowkit/immer")),
      },
      {
        name: "Immer",
        role: "peer",
        package: "immer",
        load: async () => jobOf(await import("immer")),
      },
    ],
  });
}

export default [
  race("change one field", ({ items }) => void (items[items.length >> 1] as Item).count++),
  race("change every item", ({ items }) => {
    for (const item of items) item.done = true;
  }),
  race("remove the first item", ({ items }) => void items.shift()),
];
