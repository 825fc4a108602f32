import type { Contender, Job } from "@borrowkit/tooling/bench";
import { numbers, otherSteps, people } from "./inputs.ts";

/** The methods that every chaining library here has, under these names. */
export interface Chain<T> extends Iterable<T> {
  map<U>(fn: (item: T) => U): Chain<U>;
  filter(predicate: (item: T) => boolean): Chain<T>;
  reduce<U>(fn: (total: U, item: T) => U, initial: U): U;
  find(predicate: (item: T) => boolean): T | undefined;
}

/** A chaining library: how it starts, and the operations that go by different names. */
export interface Library {
  from<T>(items: Iterable<T>): Chain<T>;
  flatMap<T, U>(items: Chain<T>, fn: (item: T) => U[]): Chain<U>;
  take<T>(items: Chain<T>, count: number): Chain<T>;
  toArray<T>(items: Chain<T>): T[];
}

/** ECMAScript's iterator helpers, which the project's `lib` setting does not declare. */
interface Helpers<T> extends Chain<T> {
  flatMap<U>(fn: (item: T) => U[]): Chain<U>;
  take(count: number): Chain<T>;
  toArray(): T[];
}

function withHelpers(from: (items: Iterable<unknown>) => unknown): Library {
  return {
    from: from as Library["from"],
    flatMap: <T, U>(items: Chain<T>, fn: (item: T) => U[]) => (items as Helpers<T>).flatMap(fn),
    take: <T>(items: Chain<T>, count: number) => (items as Helpers<T>).take(count),
    toArray: <T>(items: Chain<T>) => (items as Helpers<T>).toArray(),
  };
}

/** A contender that can do every pipeline. */
export interface Entrant extends Omit<Contender<never>, "load"> {
  load(): Library | Promise<Library>;
}

export const ours: Entrant = {
  name: "@borrowkit/iter",
  role: "ours",
  load: async () => withHelpers((await import("@borrowkit/iter")).iter),
};

const iterare: Entrant = {
  name: "iterare",
  role: "peer",
  package: "iterare",
  async load(): Promise<Library> {
    const { iterate } = await import("iterare");
    const wrapped = <T>(items: Chain<T>): ReturnType<typeof iterate<T>> => items as never;
    return {
      ...withHelpers(iterate),
      flatMap: (items, fn) => wrapped(items).map(fn).flatten() as never,
    };
  },
};

const arrayMethods: Entrant = {
  name: "array methods",
  role: "peer",
  load: () => ({
    ...withHelpers((items) => (Array.isArray(items) ? items : [...items])),
    take: <T>(items: Chain<T>, count: number) => (items as T[]).slice(0, count),
    toArray: <T>(items: Chain<T>) => items as T[],
  }),
};

const nativeHelpers: Entrant = {
  name: "native iterator helpers",
  role: "peer",
  minNode: 22,
  load: () => withHelpers((items) => items[Symbol.iterator]()),
};

export const peers: Entrant[] = [iterare, arrayMethods, nativeHelpers];

/** Runs other pipelines over other kinds of source, as a program with more than one would. */
function warm({ from, flatMap, take, toArray }: Library): void {
  const items = numbers(2000);
  const records = people(2000);
  for (let round = 0; round < 3; round++) {
    for (const { map, filter, reduce } of otherSteps) {
      for (const source of [items, new Set(items), Float64Array.from(items), generate(items)]) {
        from(source).map(map).filter(filter).reduce(reduce, 0);
      }
      toArray(take(from(items).filter(filter).map(map), 500));
      flatMap(from(items), (n) => (filter(n) ? [map(n), n] : [])).reduce(reduce, 0);
      from(records)
        .map(({ age }) => age)
        .map(map)
        .find((n) => filter(n) && n > 1e6);
      for (const n of from(items).filter(filter).map(map)) reduce(0, n);
    }
  }
}

/** The items, from a generator. */
export function* generate<T>(items: readonly T[]): Generator<T> {
  for (let i = 0; i < items.length; i++) yield items[i] as T;
}

/** Sets each entrant to do `run`, after other work. */
export function enter<Input>(
  entrants: Entrant[],
  run: (library: Library, input: Input) => unknown,
): Contender<Input>[] {
  return entrants.map((entrant) => ({
    ...entrant,
    async load(): Promise<Job<Input>> {
      const library = await entrant.load();
      return { warm: () => warm(library), run: (input) => run(library, input) };
    },
  }));
}

/** The same work, written out by hand. */
export function loop<Input>(run: (input: Input) => unknown): Contender<Input> {
  return { name: "hand-written loop", role: "floor", load: () => ({ run }) };
}
