import { type Job, type Work, work } from "@borrowkit/tooling/bench";
import { type Item, makeState, makeTasks, otherShapes } from "./state.ts";

function job(copy: <T>(value: T) => T): Job<Item[]> {
  return {
    warm(): void {
      for (let round = 0; round < 200; round++) copy([otherShapes(), new Map([[1, new Date()]])]);
    },
    run: (items) => copy(items),
  };
}

function race<T extends Item>(
  text: Pick<Work, "title" | "method">,
  make: (length: number) => T[],
  byHand: (item: T) => T,
): Work {
  return work<Item[]>({
    ...text,
    note: "rfdc is the fastest, and gives up cycles, shared references, prototypes, symbol keys and an array's named keys for it.",
    input: () => make(5000),
    otherInputs: () => [make(3), make(100)],
    contenders: [
      {
        name: "clone",
        role: "ours",
        load: async () => job((await import("@borrowkit/cow")).clone),
      },
      { name: "structuredClone", role: "peer", load: () => job(structuredClone) },
      {
        name: "es-toolkit",
        role: "peer",
        package: "es-toolkit",
        load: async () => job((await import("es-toolkit")).cloneDeep),
      },
      {
        name: "rfdc",
        role: "peer",
        package: "rfdc",
        load: async () => job((await import("rfdc")).default()),
      },
      {
        name: "spreads",
        role: "floor",
        load: () => ({ run: (items) => (items as T[]).map(byHand) }),
      },
    ],
  });
}

export default [
  race(
    { title: "clone flat items", method: "Deep-copies 5,000 objects of four fields each." },
    (length) => makeState(length).items,
    (item) => ({ ...item }),
  ),
  race(
    {
      title: "clone nested items",
      method: "Deep-copies 5,000 objects that each hold a small array and an object.",
    },
    makeTasks,
    (task) => ({ ...task, tags: task.tags.slice(), meta: { ...task.meta } }),
  ),
];
