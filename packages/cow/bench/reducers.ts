// Twenty reducers of the kinds that Redux and zustand applications have. `@borrowkit/immer` runs them too.

import { makeTasks, otherShapes, type Task } from "./state.ts";

/** Any library's `produce`. */
export type Produce = <T>(base: T, recipe: (draft: T) => unknown) => T;

/** A state, and what is done to it. */
export interface Reducer<State = unknown> {
  title: string;
  method: string;
  /** The state, at `scale` times its full size. */
  make(scale: number): State;
  run(produce: Produce, base: State): State;
}

/** Uses a library on objects of many shapes, as a real program does. */
export function warm(produce: Produce): void {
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

/** A result as text, by which the contenders' are compared. */
export function textOf(result: unknown): string {
  return JSON.stringify(result, (_, value) =>
    value instanceof Map || value instanceof Set ? [...value] : value,
  );
}

function reducer<State>(
  title: string,
  method: string,
  make: (scale: number) => State,
  recipe: (draft: State) => unknown,
): Reducer {
  const run = (produce: Produce, base: State): State => produce(base, recipe);
  return { title, method, make, run };
}

interface Table {
  ids: string[];
  byId: Record<string, Task>;
}

const tasks = (count: number, scale: number): Task[] => makeTasks(Math.ceil(count * scale) + 5);
const list = (scale: number): { items: Task[] } => ({ items: tasks(1000, scale) });
const newTask = (id: number): Task => ({ ...(makeTasks(1)[0] as Task), id });
const middle = <T>(items: T[]): T => items[items.length >> 1] as T;

function table(count: number): (scale: number) => Table {
  return (scale) => {
    const entries = tasks(count, scale).map((task) => [`task-${task.id}`, task] as const);
    return { ids: entries.map(([key]) => key), byId: Object.fromEntries(entries) };
  };
}

function addRow(draft: Table, id: number): void {
  draft.byId[`new-${id}`] = newTask(id);
  draft.ids.push(`new-${id}`);
}

interface Form {
  fields: Record<string, { value: string; touched: boolean; error: string | null }>;
  isDirty: boolean;
}

function form(): Form {
  const field = { value: "", touched: false, error: null };
  const entries = Array.from({ length: 20 }, (_, index) => [`field${index}`, { ...field }]);
  return { fields: Object.fromEntries(entries), isDirty: false };
}

/** The reducers. */
export const reducers: Reducer[] = [
  reducer(
    "count",
    "Adds one to a number in a state of three keys.",
    () => ({ value: 0, step: 1, status: "idle" }),
    (draft) => {
      draft.value += draft.step;
    },
  ),
  reducer(
    "change a setting",
    "Sets a field four levels down.",
    () => ({ user: { id: 1, settings: { theme: { mode: "light", size: 14 } } }, route: "/" }),
    (draft) => {
      draft.user.settings.theme.mode = "dark";
    },
  ),
  reducer("ignore an action", "Reads two fields of a form, and writes nothing.", form, (draft) => {
    if (draft.isDirty || draft.fields.field3?.touched) draft.isDirty = false;
  }),
  reducer(
    "type in a form",
    "Sets two properties of one of 20 fields, and a flag.",
    form,
    (draft) => {
      Object.assign(draft.fields.field7 ?? {}, { value: "Ada", touched: true });
      draft.isDirty = true;
    },
  ),
  reducer("validate a form", "Sets the error of each of 20 fields.", form, (draft) => {
    for (const field of Object.values(draft.fields)) field.error = field.value ? null : "Required";
  }),
  reducer("add a row", "Adds a row and its id to a table of 2,000.", table(2000), (draft) =>
    addRow(draft, 0),
  ),
  reducer("update a row", "Sets a field of a row in a table of 2,000.", table(2000), (draft) => {
    (draft.byId["task-3"] as Task).done = true;
  }),
  reducer(
    "remove a row",
    "Deletes a row, and filters its id out, in a table of 500.",
    table(500),
    (draft) => {
      delete draft.byId["task-3"];
      draft.ids = draft.ids.filter((id) => id !== "task-3");
    },
  ),
  reducer(
    "update rows by number",
    "Changes 5 rows in a table of 1,000 with numeric ids.",
    (scale) => ({ byId: { ...tasks(1000, scale) } as Record<number, Task> }),
    ({ byId }) => {
      for (let id = 0; id < 5; id++) (byId[id] as Task).count++;
    },
  ),
  {
    title: "grow a table",
    method: "Adds 100 rows to an empty table, in an update each.",
    make: (): Table => ({ ids: [], byId: {} }),
    run(produce, base: Table): Table {
      let state = base;
      for (let id = 0; id < 100; id++) state = produce(state, (draft) => addRow(draft, id));
      return state;
    },
  } satisfies Reducer<Table>,
  reducer(
    "store a response",
    "Makes 200 rows and assigns them, with a status.",
    () => ({ status: "loading", page: { number: 0, rows: [] as Task[] } }),
    (draft) => {
      draft.status = "done";
      draft.page.rows = makeTasks(200);
    },
  ),
  reducer("append a page", "Makes 50 rows and pushes them onto 1,000.", list, (draft) => {
    draft.items.push(...makeTasks(50));
  }),
  {
    title: "first update",
    method: "Makes a state of 500 rows, and sets a field of one.",
    make: (scale): number => scale,
    run: (produce, scale) =>
      produce({ items: tasks(500, scale as number) }, ({ items }) => {
        middle(items).done = true;
      }),
  },
  reducer(
    "toggle by id",
    "Finds the middle one of 1,000 items, and sets a field.",
    list,
    ({ items }) => {
      const wanted = items.length >> 1;
      (items.find(({ id }) => id === wanted) as Task).done = true;
    },
  ),
  reducer(
    "delete by filter",
    "Assigns a list of 1,000 items, filtered to drop one.",
    list,
    (draft) => {
      draft.items = draft.items.filter(({ id }) => id !== 2);
    },
  ),
  reducer("complete all", "Sets a field of each of 1,000 items.", list, ({ items }) => {
    for (const item of items) item.done = true;
  }),
  reducer(
    "drag an item",
    "Moves one of 1,000 items to the middle, by two splices.",
    list,
    ({ items }) => {
      items.splice(items.length >> 1, 0, ...items.splice(1, 1));
    },
  ),
  reducer("sort", "Sorts 1,000 items by a nested field.", list, ({ items }) => {
    items.sort((a, b) => a.meta.rank - b.meta.rank);
  }),
  reducer(
    "keep a capped log",
    "Puts an entry in front of 100, and drops the last.",
    (scale) => ({ log: tasks(100, scale) }),
    ({ log }) => {
      log.unshift(newTask(-1));
      log.pop();
    },
  ),
  reducer(
    "select in a Map and a Set",
    "Changes one of 500 entries of a Map, and adds its id to a Set of 50.",
    (scale) => ({
      byId: new Map(tasks(500, scale).map((task) => [task.id, task])),
      selected: new Set(tasks(50, scale).map(({ id }) => -id)),
    }),
    ({ byId, selected }) => {
      (byId.get(2) as Task).count++;
      selected.add(2);
    },
  ),
];
