import * as asyncApi from "../async.ts";
import * as syncApi from "../index.ts";
import { type Iter, iter } from "../index.ts";
import {
  add,
  best,
  chunkBy,
  chunks,
  dropWhile,
  expand,
  filter,
  first,
  flatten,
  groupBy,
  half,
  indexed,
  isEven,
  isSmall,
  map,
  mergeFour,
  mix,
  partialWindows,
  scan,
  subtract,
  take,
  takeWhile,
  third,
  twiceWhileSmall,
  twiceWhileSmallAsync,
  unique,
  type Wrap,
  windows,
  zip,
} from "./models.ts";
import type { Probe } from "./probe.ts";

type Numbers = Iter<number>;

/** An operation, and the plainest code that does the same. */
export interface Operation<Result> {
  name: string;
  apply(items: Numbers, wrap: Wrap): Result;
  /** Uses `for…of`, so the language decides when its source is pulled and closed. */
  model(items: Iterable<number>, wrap: Wrap): Result;
}

/** The entry that `items` came from. Its functions take the same arguments in both. */
function apiOf(items: Numbers): typeof syncApi {
  return Symbol.asyncIterator in items ? (asyncApi as never) : syncApi;
}

function operation<Result>(
  name: string,
  apply: Operation<Result>["apply"],
  model: Operation<Result>["model"],
): Operation<Result> {
  return { name, apply, model };
}

const adapter = operation<Iterable<unknown>>;
const terminal = operation<unknown>;
const isDefined = (value: unknown): boolean => value !== undefined;

/** Every adapter that owns its source, and the runs of them that have a fast path. */
export const adapters: Operation<Iterable<unknown>>[] = [
  adapter(
    "the source alone",
    (it) => it,
    (xs) => map(xs, (n) => n),
  ),
  adapter(
    "map",
    (it, w) => it.map(w(mix)),
    (xs, w) => map(xs, w(mix)),
  ),
  adapter(
    "filter",
    (it, w) => it.filter(w(isEven)),
    (xs, w) => filter(xs, w(isEven)),
  ),
  adapter(
    "map, filter",
    (it, w) => it.map(w(mix)).filter(w(isEven)),
    (xs, w) => filter(map(xs, w(mix)), w(isEven)),
  ),
  adapter(
    "filter, map, map",
    (it, w) => it.filter(w(isEven)).map(w(mix)).map(w(mix)),
    (xs, w) => map(map(filter(xs, w(isEven)), w(mix)), w(mix)),
  ),
  adapter(
    "filter, filter",
    (it, w) => it.filter(w(isEven)).filter(w(isSmall)),
    (xs, w) => filter(filter(xs, w(isEven)), w(isSmall)),
  ),
  adapter(
    "filterMap",
    (it, w) => it.filterMap(w(half)),
    (xs, w) => filter(map(xs, w(half)), isDefined),
  ),
  adapter(
    "take",
    (it) => it.take(3),
    (xs) => take(xs, 3),
  ),
  adapter(
    "drop",
    (it) => it.drop(2),
    (xs) => filter(xs, (_, index) => index >= 2),
  ),
  adapter("takeWhile", (it, w) => it.takeWhile(w(isSmall)), takeWhile),
  adapter("dropWhile", (it, w) => it.dropWhile(w(isSmall)), dropWhile),
  adapter(
    "flatMap",
    (it, w) => it.flatMap(w(expand)),
    (xs, w) => flatten(map(xs, w(expand))),
  ),
  adapter(
    "flatten",
    (it) => it.map((n) => new Set(expand(n, 0))).flatten(),
    (xs) => flatten(map(xs, expand)),
  ),
  adapter(
    "scan",
    (it, w) => it.scan(w(add), 10),
    (xs, w) => scan(xs, w, 10),
  ),
  adapter("scan from the first item", (it, w) => it.scan(w(add)), scan),
  adapter(
    "enumerate",
    (it) => it.enumerate(),
    (xs) => map(xs, (n, index) => [index, n]),
  ),
  adapter(
    "zip",
    (it) => it.zip("abcd"),
    (xs) => zip(xs, "abcd"),
  ),
  adapter(
    "chain",
    (it) => it.chain([], [20], "a"),
    (xs) => flatten<unknown>([xs, [20], "a"]),
  ),
  adapter("chunks", (it) => it.chunks(3), chunks),
  adapter("windows", (it) => it.windows(3), windows),
  adapter("partial windows", (it) => it.windows(3, "allow-partial"), partialWindows),
  adapter(
    "tap",
    (it, w) => it.tap(w(mix)),
    (xs, w) => filter(xs, (n, index) => w(mix)(n, index) >= 0),
  ),
  adapter(
    "unique",
    (it) => it.unique(),
    (xs) => unique(xs, (n) => n),
  ),
  adapter(
    "unique by a key",
    (it, w) => it.unique(w(third)),
    (xs, w) => unique(xs, w(third)),
  ),
  adapter(
    "chunkBy",
    (it, w) => it.chunkBy(w(third)),
    (xs, w) => chunkBy(xs, w(third)),
  ),
  adapter(
    "pipe",
    (it, w) => {
      const stage = apiOf(it) === syncApi ? twiceWhileSmall : twiceWhileSmallAsync;
      return it.pipe((items) => stage(items, w) as Iterable<number>);
    },
    twiceWhileSmall,
  ),
  adapter("mergeSorted", (it) => apiOf(it).mergeSorted([it, [], [4]], subtract), mergeFour),
  adapter(
    "the last branch of a tee",
    (it) => {
      const [closed, open] = apiOf(it).tee(it);
      closed.return();
      return open;
    },
    (xs) => map(xs, (n) => n),
  ),
  adapter(
    "peekable",
    (it) => it.peekable(),
    (xs) => map(xs, (n) => n),
  ),
];

/** Every operation that consumes an iterator. */
export const terminals: Operation<unknown>[] = [
  terminal(
    "toArray",
    (it) => it.toArray(),
    (xs) => [...xs],
  ),
  terminal(
    "reduce",
    (it, w) => it.reduce(w(add), 10),
    (xs, w) => [10, ...scan(xs, w, 10)].at(-1),
  ),
  terminal(
    "forEach",
    (it, w) => it.forEach(w(mix)),
    (xs, w) => void [...map(xs, w(mix))],
  ),
  terminal(
    "find",
    (it, w) => it.find(w(isEven)),
    (xs, w) => first(filter(xs, w(isEven))),
  ),
  terminal(
    "findMap",
    (it, w) => it.findMap(w(half)),
    (xs, w) => first(filter(map(xs, w(half)), isDefined)),
  ),
  terminal(
    "some",
    (it, w) => it.some(w(isEven)),
    (xs, w) => isDefined(first(filter(xs, w(isEven)))),
  ),
  terminal(
    "every",
    (it, w) => it.every(w(isSmall)),
    (xs, w) => first(filter(map(xs, w(isSmall)), (ok) => !ok)) ?? true,
  ),
  terminal(
    "count",
    (it) => it.count(),
    (xs) => [...xs].length,
  ),
  terminal(
    "countBy",
    (it, w) => it.countBy(w(isEven)),
    (xs, w) => {
      const keys = [...map(xs, w(isEven))];
      return new Map(keys.map((key) => [key, keys.filter((other) => other === key).length]));
    },
  ),
  terminal("first", (it) => it.first(), first),
  terminal(
    "includes",
    (it) => it.includes(3),
    (xs) => isDefined(first(filter(xs, (n) => n === 3))),
  ),
  terminal(
    "findIndex",
    (it, w) => it.findIndex(w(isEven)),
    (xs, w) => first(filter(indexed(xs), ([n, index]) => w(isEven)(n, index)))?.[1] ?? -1,
  ),
  terminal(
    "sum",
    (it) => it.sum(),
    (xs) => [...xs].reduce(add, 0),
  ),
  terminal(
    "minBy",
    (it, w) => it.minBy(w(third)),
    (xs, w) => best(xs, w(third), 1),
  ),
  terminal(
    "maxBy",
    (it, w) => it.maxBy(w(third)),
    (xs, w) => best(xs, w(third), -1),
  ),
  terminal(
    "groupBy",
    (it, w) => it.groupBy(w(third)),
    (xs, w) => groupBy(xs, w(third)),
  ),
  terminal(
    "partition",
    (it, w) => it.partition(w(isEven)),
    (xs, w) => {
      const groups = groupBy(xs, w(isEven));
      return [groups.get(true) ?? [], groups.get(false) ?? []];
    },
  ),
  terminal(
    "last",
    (it) => it.last(),
    (xs) => [...xs].at(-1),
  ),
  terminal(
    "join",
    (it) => it.join("-"),
    (xs) => [...xs].join("-"),
  ),
];

/** A way to start a pipeline. The laws `await` everything, so they take both entries alike. */
export interface Entry {
  name: string;
  open(probe: Probe<number>): Numbers;
  /** Whether its callbacks are made async. */
  defers: boolean;
}

export const entries: Entry[] = [
  { name: "iter", open: iter, defers: false },
  {
    name: "iterAsync, sync input",
    open: (probe) => asyncApi.iterAsync(probe) as never,
    defers: false,
  },
  {
    name: "iterAsync, async input",
    open: (probe) =>
      asyncApi.iterAsync(probe.toAsync(), { signal: new AbortController().signal }) as never,
    defers: true,
  },
];
