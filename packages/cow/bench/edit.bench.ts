import { type Contender, type Job, type Work, work } from "@borrowkit/tooling/bench";
import { type Produce, type Reducer, reducers, textOf, warm } from "./reducers.ts";
import { makeTasks, type Task } from "./state.ts";

type Library = Omit<Contender<unknown>, "load"> & { load(): Promise<unknown> };

const libraries: Library[] = [
  { name: "edit", role: "ours", load: async () => (await import("@borrowkit/cow")).edit },
  {
    name: "Immer",
    role: "peer",
    package: "immer",
    async load(): Promise<unknown> {
      const { enableMapSet, produce, setAutoFreeze } = await import("immer");
      setAutoFreeze(false);
      enableMapSet();
      return produce;
    },
  },
  {
    name: "Mutative",
    role: "peer",
    package: "mutative",
    load: async () => (await import("mutative")).create,
  },
];

const searchNote =
  "edit looks for drafts in what is assigned under symbols and hidden keys too, and without running getters. Immer reads only the enumerable names.";

const notes: Record<string, string> = {
  "store a response": searchNote,
  "append a page": searchNote,
  "first change to an array":
    "The first time edit copies a long array it looks for named keys, which the peers drop.",
  "read a date in every item":
    "edit copies each date that is read and checks it at the end. The peers do not protect dates.",
};

/** The work in which edit protects more than its peers. */
const protections: Reducer[] = [
  {
    title: "first change to an array",
    method: "Slices an array of 5,000 items, then sets a field of one in that new array.",
    make: (scale) => makeTasks(5000 * scale + 3),
    run: (produce, items) =>
      produce((items as Task[]).slice(), (draft) => {
        (draft[1] as Task).done = true;
      }),
  },
  {
    title: "read a date in every item",
    method: "Adds up the times of a date in each of 1,000 items.",
    make: (scale) => ({
      sum: 0,
      items: makeTasks(1000 * scale + 3).map(({ id }) => ({ id, due: new Date(id) })),
    }),
    run: (produce, base) =>
      produce(base as { sum: number; items: { due: Date }[] }, (draft) => {
        draft.sum = draft.items.reduce((sum, { due }) => sum + due.getTime(), 0);
      }),
  },
];

function race({ title, method, make, run }: Reducer): Work {
  const note = notes[title];
  return work({
    title: `edit: ${title}`,
    method: `${method} Nobody freezes, and Immer has no array plug-in.`,
    ...(note && { note }),
    input: () => make(1),
    otherInputs: () => [make(0), make(0.1)],
    answer: textOf,
    contenders: libraries.map((library) => ({
      ...library,
      async load(): Promise<Job<unknown>> {
        const produce = (await library.load()) as Produce;
        return { warm: () => warm(produce), run: (base) => run(produce, base) };
      },
    })),
  });
}

export default [...reducers, ...protections].map(race);
