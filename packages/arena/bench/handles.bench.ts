import { type Contender, type Job, work } from "@borrowkit/tooling/bench";

interface Entity {
  health: number;
}

/** What the works ask of a store; `Arena` has it as it is. */
interface Store<T> {
  insert(value: T): number;
  get(id: number): T | undefined;
  remove(id: number): unknown;
  values(): Iterable<T | undefined>;
  forEach(fn: (value: T) => void): void;
}

type NewStore = <T>() => Store<T>;
type Run = (newStore: NewStore, count: number) => number;

class CounterMap<T> implements Store<T> {
  readonly #items: Map<number, T> = new Map();
  #nextId: number = 0;

  insert(value: T): number {
    this.#items.set(this.#nextId, value);
    return this.#nextId++;
  }
  get(id: number): T | undefined {
    return this.#items.get(id);
  }
  remove(id: number): boolean {
    return this.#items.delete(id);
  }
  values(): Iterable<T> {
    return this.#items.values();
  }
  forEach(fn: (value: T) => void): void {
    this.#items.forEach(fn);
  }
}

/** Never reuses a slot, so it needs no generations, and it grows for ever. */
class GrowingArray<T> implements Store<T> {
  readonly #items: (T | undefined)[] = [];

  insert(value: T): number {
    return this.#items.push(value) - 1;
  }
  get(id: number): T | undefined {
    return this.#items[id];
  }
  remove(id: number): void {
    this.#items[id] = undefined;
  }
  values(): Iterable<T | undefined> {
    return this.#items;
  }
  forEach(fn: (value: T) => void): void {
    const items = this.#items;
    for (let id = 0; id < items.length; id++) {
      const item = items[id];
      if (item !== undefined) fn(item);
    }
  }
}

function warm(newStore: NewStore): void {
  for (const value of [1, 0.5, "text", { other: true }, [1]]) {
    const store = newStore<unknown>();
    const ids = Array.from({ length: 2000 }, () => store.insert(value));
    for (const id of ids.slice(500)) store.remove(id);
    for (const id of ids) store.get(id);
    const seen = Array.from(store.values());
    store.forEach((item) => {
      seen.push(item);
    });
  }
}

function churn(store: Store<Entity>, count: number): number {
  const ids = Array.from({ length: count }, (_, health) => store.insert({ health }));
  let sum = 0;
  let victim = 0;
  for (let step = 0; step < 5 * count; step++) {
    victim = (victim + 7919) % count;
    const stale = ids[victim] as number;
    store.remove(stale);
    ids[victim] = store.insert({ health: step });
    sum += store.get(stale)?.health ?? 0;
    sum += store.get(ids[(step * 31) % count] as number)?.health ?? 0;
  }
  return sum;
}

function thinOut(store: Store<Entity>, count: number): void {
  const ids = Array.from({ length: count }, (_, health) => store.insert({ health }));
  for (let i = 0; i < count; i += 3) store.remove(ids[i] as number);
}

/** Leaves the order of insertion unrelated to the order of an arena's slots. */
function scatter(store: Store<Entity>, count: number): void {
  const ids = Array.from({ length: count }, (_, health) => store.insert({ health }));
  for (let step = 0; step < count; step++) {
    const victim = (step * 7919) % count;
    store.remove(ids[victim] as number);
    if (step % 3) store.insert({ health: victim });
  }
}

function sumByIterator(store: Store<Entity>): number {
  let sum = 0;
  for (const entity of store.values()) sum += entity?.health ?? 0;
  return sum;
}

function sumByCallback(store: Store<Entity>): number {
  const total = { health: 0 };
  store.forEach((entity) => {
    total.health += entity.health;
  });
  return total.health;
}

/** Fills each store once, so that only the walk is timed. */
function walking(fill: typeof scatter, sum: (store: Store<Entity>) => number): Run {
  const stores = new Map<number, Store<Entity>>();
  return (newStore, count) => {
    const store = stores.get(count) ?? newStore<Entity>();
    if (!stores.has(count)) fill(store, count);
    stores.set(count, store);
    return sum(store);
  };
}

function contenders(run: Run): Contender<number>[] {
  const jobOn = (newStore: NewStore): Job<number> => ({
    warm: () => warm(newStore),
    run: (count) => run(newStore, count),
  });
  return [
    {
      name: "Arena",
      role: "ours",
      async load(): Promise<Job<number>> {
        const { Arena } = await import("@borrowkit/arena");
        return jobOn(<T>(): Store<T> => new Arena<T>());
      },
    },
    {
      name: "Map with counter ids",
      role: "peer",
      load: () => jobOn(<T>(): Store<T> => new CounterMap<T>()),
    },
    { name: "array that only grows", role: "floor", load: () => jobOn(() => new GrowingArray()) },
  ];
}

export default [
  work({
    title: "handles: remove, insert, look up",
    method: "Among 50,000 items, 250,000 times replaces one and looks up a stale and a live id.",
    input: () => 50_000,
    otherInputs: () => [10, 5000],
    contenders: contenders((newStore, count) => churn(newStore(), count)),
  }),
  work({
    title: "handles: forEach",
    method: "Sums a field over 100,000 items, of which a third were removed.",
    input: () => 100_000,
    otherInputs: () => [10, 5000],
    contenders: contenders(walking(thinOut, sumByCallback)),
  }),
  work({
    title: "handles: forEach, reused slots",
    method: "The same sum after every item was removed or replaced in scattered order.",
    input: () => 100_000,
    otherInputs: () => [10, 5000],
    contenders: contenders(walking(scatter, sumByCallback)),
  }),
  work({
    title: "handles: for…of",
    method: "The first of those sums, through an iterator.",
    note: "A Map has the engine's own iterator, while an arena's is written in JavaScript.",
    input: () => 100_000,
    otherInputs: () => [10, 5000],
    contenders: contenders(walking(thinOut, sumByIterator)),
  }),
];
