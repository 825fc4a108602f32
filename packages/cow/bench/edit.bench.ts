import { type Contender, type Job, type Work, work } from "@borrowkit/tooling/bench";
import { makeState, makeTasks, otherShapes, type Task } from "./state.ts";

type Produce = <T>(base: T, recipe: (draft: T) => void) => T;

interface Library extends Omit<Contender<unknown>, "load"> {
  load(): Promise<unknown>;
}

interface Change<State> extends Pick<Work, "title" | "method" | "note"> {
  make(length: number): State;
  recipe(draft: State): void;
  byHand(base: State): State;
  /** Applied to the input inside the timing, for every contender alike. */
  prepare?(base: State): State;
  peers?: Library[];
}

const ours: Library = {
  name: "edit",
  role: "ours",
  load: async () => (await import("@borrowkit/cow")).edit,
};

function immer(name: string, { freezes = false, arrayPlugIn = false }): Library {
  return {
    name,
    role: "peer",
    package: "immer",
    async load(): Promise<unknown> {
      const library = await import("immer");
      library.setAutoFreeze(freezes);
      library.enableMapSet();
      if (arrayPlugIn) library.enableArrayMethods();
      return library.produce;
    },
  };
}

const mutative: Library = {
  name: "Mutative",
  role: "peer",
  package: "mutative",
  load: async () => (await import("mutative")).create,
};

const structura: Library = {
  name: "Structura",
  role: "peer",
  package: "structurajs",
  load: async () => (await import("structurajs")).produce,
};

const usualPeers = [immer("Immer", {}), mutative];

function warm(produce: Produce): void {
  for (let round = 0; round < 200; round++) {
    for (const shape of otherShapes()) {
      produce(shape, (draft) => {
        for (const part of Object.values(draft)) {
          part.n++;
          part.list.push({ round });
          part.list = part.list.filter((item) => item !== part.n);
        }
      });
    }
  }
}

function race<State>(change: Change<State>): Work {
  const { make, recipe, byHand, prepare = (base) => base, peers = usualPeers, ...text } = change;
  const contenders = [ours, ...peers].map((library) => ({
    ...library,
    async load(): Promise<Job<State>> {
      const produce = (await library.load()) as Produce;
      return { warm: () => warm(produce), run: (base) => produce(prepare(base), recipe) };
    },
  }));
  return work({
    ...text,
    input: () => make(5000),
    otherInputs: () => [make(3), make(100)],
    answer: (result: State) =>
      JSON.stringify(result, (_, value) => (value instanceof Map ? [...value] : value)),
    contenders: [
      ...contenders,
      { name: "spreads", role: "floor", load: () => ({ run: (base) => byHand(prepare(base)) }) },
    ],
  });
}

const makeList = (length: number): { items: Task[] } => ({ items: makeTasks(length) });
type List = ReturnType<typeof makeList>;

function finishAt({ items }: List, index: number): List {
  return { items: items.with(index, { ...(items[index] as Task), done: true }) };
}

const changeOne = {
  make: makeList,
  recipe({ items }: List): void {
    (items[items.length >> 1] as Task).done = true;
  },
  byHand: (base: List): List => finishAt(base, base.items.length >> 1),
};

const byRank = (a: Task, b: Task): number => a.meta.rank - b.meta.rank;

const withoutPlugIn =
  "Immer runs without its array plug-in, which is faster because it gives callbacks the original items, where a write reaches the base.";

export default [
  race({
    title: "edit: set one deep field",
    method: "Sets a field four levels down; peers are production builds with freezing off.",
    make: makeState,
    peers: [...usualPeers, structura],
    recipe(draft) {
      draft.user.profile.address.city = "Bergen";
    },
    byHand(base) {
      const { user } = base;
      const address = { ...user.profile.address, city: "Bergen" };
      return { ...base, user: { ...user, profile: { ...user.profile, address } } };
    },
  }),
  race({
    title: "edit: change every item",
    method: "Adds one to a field of each of 5,000 items, in a for…of loop.",
    make: makeList,
    peers: [...usualPeers, structura],
    recipe(draft) {
      for (const item of draft.items) item.count++;
    },
    byHand: ({ items }) => ({ items: items.map((item) => ({ ...item, count: item.count + 1 })) }),
  }),
  race({
    title: "edit: find one and change it",
    method: "Finds the middle one of 5,000 items by its id, and sets a field.",
    note: withoutPlugIn,
    make: makeList,
    recipe({ items }) {
      const wanted = items.length >> 1;
      (items.find(({ id }) => id === wanted) as Task).done = true;
    },
    byHand(base) {
      const wanted = base.items.length >> 1;
      return finishAt(
        base,
        base.items.findIndex(({ id }) => id === wanted),
      );
    },
  }),
  race({
    title: "edit: delete by filter",
    method: "Assigns a list of 5,000 items, filtered to drop one.",
    note: withoutPlugIn,
    make: makeList,
    recipe(draft) {
      draft.items = draft.items.filter(({ id }) => id !== 2);
    },
    byHand: ({ items }) => ({ items: items.filter(({ id }) => id !== 2) }),
  }),
  race({
    title: "edit: sort",
    method: "Sorts 5,000 items by a nested field.",
    note: withoutPlugIn,
    make: makeList,
    recipe(draft) {
      draft.items.sort(byRank);
    },
    byHand: ({ items }) => ({ items: items.toSorted(byRank) }),
  }),
  race({
    title: "edit: change one array entry",
    method: "Sets a field of one of 5,000 items, in an array that has been edited before.",
    ...changeOne,
  }),
  race({
    title: "edit: remove the first item",
    method: "Calls shift on an array of 5,000 items that has been edited before.",
    make: makeList,
    peers: [immer("Immer", { arrayPlugIn: true }), mutative],
    recipe(draft) {
      draft.items.shift();
    },
    byHand: ({ items }) => ({ items: items.slice(1) }),
  }),
  race({
    title: "edit: first change to an array",
    method: "Slices an array of 5,000 items, then sets a field of one in that new array.",
    note: "The first time edit copies a long array it looks for named keys, which the peers drop.",
    prepare: ({ items }) => ({ items: items.slice() }),
    ...changeOne,
  }),
  race({
    title: "edit: change one Map entry",
    method: "Sets a field of one of 5,000 items in a Map.",
    make: (length) => ({ byId: new Map(makeTasks(length).map((task) => [task.id, task])) }),
    recipe({ byId }) {
      (byId.get(2) as Task).done = true;
    },
    byHand: ({ byId }) => ({
      byId: new Map(byId).set(2, { ...(byId.get(2) as Task), done: true }),
    }),
  }),
  race({
    title: "edit: assign fresh items",
    method: "Makes and assigns 5,000 items; Immer freezes, so that it looks through them too.",
    note: "edit looks for drafts under symbols and hidden keys too, and without running getters. Immer reads only the enumerable names.",
    make: (length) => ({ length, items: [] as Task[] }),
    peers: [immer("Immer, freezing", { freezes: true })],
    recipe(draft) {
      draft.items = makeTasks(draft.length);
    },
    byHand: ({ length }) => ({ length, items: makeTasks(length) }),
  }),
  race({
    title: "edit: read a date in every item",
    method: "Adds up the times of a date in each of 5,000 items.",
    note: "edit copies each date that is read and checks it at the end. The peers do not protect dates.",
    make: (length) => ({
      sum: 0,
      items: makeTasks(length).map((task) => Object.assign(task, { due: new Date(task.id) })),
    }),
    recipe(draft) {
      let sum = 0;
      for (const { due } of draft.items) sum += due.getTime();
      draft.sum = sum;
    },
    byHand: ({ items }) => ({ sum: items.reduce((sum, { due }) => sum + due.getTime(), 0), items }),
  }),
];
