// An application of the libraries that use Immer. `tooling dependents` installs them, compiles this
// and compares what it prints on Immer with what it prints on @borrowkit/immer.
import {
  type Action,
  action,
  type Computed,
  computed,
  createStore as createPeasyStore,
} from "easy-peasy";
import { type Draft, enableMapSet, produce } from "immer";
import * as rtk1 from "rtk1";
import * as rtk2 from "rtk2";
import { createApi, fakeBaseQuery } from "rtk2/query";
import { createEditor, type Descendant, Editor, Transforms } from "slate";
import { immer } from "zustand/middleware/immer";
import { createStore } from "zustand/vanilla";

interface Tab {
  id: string;
  on: boolean;
}

/** Keeps, compares and writes to what it assigned, as ordinary reducers do. */
function openTab(state: Draft<{ tabs: Tab[] }>, id: string): void {
  const tab = { id, on: true };
  state.tabs.push(tab);
  for (const each of state.tabs) if (each !== tab) each.on = false;
}

function reduxToolkit({
  configureStore,
  createEntityAdapter,
  createSlice,
  current,
}: typeof rtk2): unknown {
  const adapter = createEntityAdapter<Tab>({ sortComparer: (a, b) => a.id.localeCompare(b.id) });
  const { reducer, actions } = createSlice({
    name: "app",
    initialState: { tabs: [] as Tab[], saved: adapter.getInitialState() },
    reducers: {
      opened: (state, { payload }: rtk2.PayloadAction<string>) => openTab(state, payload),
      saved: (state) => void adapter.upsertMany(state.saved, current(state).tabs),
      renamed: (state) => void adapter.updateOne(state.saved, { id: "b", changes: { id: "z" } }),
      closed: (state) => ({ ...state, tabs: state.tabs.filter(({ on }) => on) }),
    },
  });
  const store = configureStore({ reducer });
  const { opened, saved, renamed, closed } = actions;
  return [opened("b"), opened("a"), saved(), opened("c"), renamed(), closed()].map((next) => {
    const before = store.getState();
    store.dispatch(next);
    const after = store.getState();
    return [after, after.tabs === before.tabs, Object.isFrozen(after.tabs[0])];
  });
}

/** Undoes the first of two optimistic updates, which must leave the second. */
async function rtkQuery(): Promise<unknown> {
  const api = createApi({
    baseQuery: fakeBaseQuery(),
    keepUnusedDataFor: 0,
    endpoints: (build) => ({
      post: build.query<{ tags: Set<string>; likes: number }, number>({
        queryFn: () => ({ data: { tags: new Set<string>(), likes: 0 } }),
      }),
    }),
  });
  const store = rtk2.configureStore({
    reducer: { [api.reducerPath]: api.reducer },
    middleware: (defaults) => defaults({ serializableCheck: false }).concat(api.middleware),
  });
  await store.dispatch(api.endpoints.post.initiate(1));
  const [first] = ["A", "B"].map((tag) =>
    store.dispatch(api.util.updateQueryData("post", 1, (post) => void post.tags.add(tag))),
  );
  store.dispatch(api.util.updateQueryData("post", 1, (post) => void post.likes++));
  first?.undo();
  const { data } = api.endpoints.post.select(1)(store.getState());
  return [[...(data?.tags ?? [])], data?.likes];
}

function zustand(): unknown {
  const store = createStore<{ tabs: Tab[]; seen: Map<string, Date> }>()(
    immer(() => ({ tabs: [] as Tab[], seen: new Map<string, Date>() })),
  );
  for (const [time, id] of ["a", "b"].entries()) {
    store.setState((state) => {
      openTab(state, id);
      state.seen.set(id, new Date(time));
    });
  }
  return [store.getState().tabs, [...store.getState().seen]];
}

function easyPeasy(): unknown {
  interface Model {
    tabs: Tab[];
    active: Computed<Model, string[]>;
    open: Action<Model, string>;
  }
  const store = createPeasyStore<{ window: Model }>({
    window: {
      tabs: [],
      active: computed(({ tabs }) => tabs.filter(({ on }) => on).map(({ id }) => id)),
      open: action(openTab),
    },
  });
  for (const id of ["a", "b"]) store.getActions().window.open(id);
  const { tabs, active } = store.getState().window;
  return [tabs, active];
}

function slate(): unknown {
  const editor = createEditor();
  const paragraph = (text: string): Descendant => ({ children: [{ text }] });
  editor.children = [paragraph("one"), paragraph("two")];
  const untouched = editor.children[1];
  Transforms.select(editor, Editor.end(editor, [0]));
  editor.insertText(" and a half");
  Transforms.move(editor, { distance: 4, reverse: true });
  editor.insertBreak();
  Transforms.select(editor, Editor.range(editor, [1]));
  editor.addMark("bold", true);
  Transforms.moveNodes(editor, { at: [0], to: [2] });
  Transforms.wrapNodes(editor, { children: [] }, { at: [0] });
  return [editor.children, editor.selection, editor.children.includes(untouched as Descendant)];
}

enableMapSet();
void rtkQuery().then((optimistic) => {
  const answers = {
    direct: produce({ tabs: [{ id: "a", on: true }] }, (state) => openTab(state, "b")),
    "Redux Toolkit 1.9": reduxToolkit(rtk1 as unknown as typeof rtk2),
    "Redux Toolkit 2": reduxToolkit(rtk2),
    "RTK Query": optimistic,
    zustand: zustand(),
    "easy-peasy": easyPeasy(),
    Slate: slate(),
  };
  console.log(JSON.stringify(answers));
});
