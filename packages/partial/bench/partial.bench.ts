import { type Contender, type Work, work } from "@borrowkit/tooling/bench";

// biome-ignore lint/suspicious/noExplicitAny: every library types these functions differently
type Fn = (...args: any[]) => any;

/** Applies some of a function's arguments in one library's way. */
type Apply = (fn: Fn) => Fn;

/** A contender, reduced to the one thing that differs between libraries. */
interface Entry {
  name: string;
  role: Contender<number>["role"];
  package?: string;
  load(): Apply | Promise<Apply>;
}

const weigh = (a: number, b: number, c: number): number => (a + 2 * b + 3 * c) | 0;

/** Other callees, so that no library's inner call has seen `weigh` alone. */
const others: Fn[] = [
  (a, b, c) => `${a}${b}${c}`,
  (a, b, c) => [a, b, c],
  (a, b, c) => ({ a, b, c }),
  (a, b, c) => a ?? b ?? c,
  (a, b, c) => a * 0.5 + b + c,
  (a, b, c) => a === b || b === c,
];

/** Builds a piece of work in which each contender's function goes through the same `loop`. */
function race(
  about: Pick<Work, "title" | "method" | "note">,
  use: (applied: Fn, value: unknown) => unknown,
  loop: (applied: Fn, count: number, apply: Apply) => number,
  entries: Entry[],
  count = 100_000,
): Work {
  return work({
    ...about,
    input: () => count,
    otherInputs: () => [10, 1000],
    contenders: entries.map((entry) => ({
      ...entry,
      async load() {
        const apply = await entry.load();
        const applied = apply(weigh);
        return {
          warm() {
            for (const other of others.map((fn) => apply(fn))) {
              for (let i = 0; i < 5000; i++) use(other, i % 2 ? i : "text");
            }
          },
          run: (times: number) => loop(applied, times, apply),
        };
      },
    })),
  });
}

function peer(name: string, library: string, load: Entry["load"]): Entry {
  return { name, role: "peer", package: library, load };
}

const leading: Entry[] = [
  {
    name: "partial",
    role: "ours",
    async load(): Promise<Apply> {
      const { partial } = await import("@borrowkit/partial");
      return (fn) => partial(fn, 1);
    },
  },
  { name: "Function.prototype.bind", role: "peer", load: () => (fn) => fn.bind(undefined, 1) },
  peer("Lodash partial", "lodash", async () => {
    const { partial } = (await import("lodash")).default;
    return (fn) => partial(fn, 1);
  }),
  peer("Ramda partial", "ramda", async () => {
    const { partial } = await import("ramda");
    return (fn) => partial(fn, [1]);
  }),
  peer("Remeda partialBind", "remeda", async () => {
    const { partialBind } = await import("remeda");
    return (fn) => partialBind(fn, 1);
  }),
  peer("es-toolkit partial", "es-toolkit", async () => {
    const { partial } = await import("es-toolkit");
    return (fn) => partial(fn, 1);
  }),
  { name: "closure", role: "floor", load: () => (fn) => (b, c) => fn(1, b, c) },
];

const gapped: Entry[] = [
  {
    name: "partial",
    role: "ours",
    async load(): Promise<Apply> {
      const { partial, _ } = await import("@borrowkit/partial");
      return (fn) => partial(fn, 1, _, 3);
    },
  },
  peer("Lodash partial", "lodash", async () => {
    const lodash = (await import("lodash")).default;
    return (fn) => lodash.partial(fn, 1, lodash, 3);
  }),
  peer("Ramda curry with __", "ramda", async () => {
    const { curry, __ } = await import("ramda");
    return (fn) => (curry(fn) as Fn)(1, __, 3);
  }),
  peer("es-toolkit partial", "es-toolkit", async () => {
    const { partial } = await import("es-toolkit");
    return (fn) => partial(fn, 1, partial.placeholder, 3);
  }),
  { name: "closure", role: "floor", load: () => (fn) => (b) => fn(1, b, 3) },
];

const trailing: Entry[] = [
  {
    name: "partialRight",
    role: "ours",
    async load(): Promise<Apply> {
      const { partialRight } = await import("@borrowkit/partial");
      return (fn) => partialRight(fn, 3);
    },
  },
  peer("Lodash partialRight", "lodash", async () => {
    const { partialRight } = (await import("lodash")).default;
    return (fn) => partialRight(fn, 3);
  }),
  peer("Ramda partialRight", "ramda", async () => {
    const { partialRight } = await import("ramda");
    return (fn) => partialRight(fn, [3]);
  }),
  peer("Remeda partialLastBind", "remeda", async () => {
    const { partialLastBind } = await import("remeda");
    return (fn) => partialLastBind(fn, 3);
  }),
  peer("es-toolkit partialRight", "es-toolkit", async () => {
    const { partialRight } = await import("es-toolkit");
    return (fn) => partialRight(fn, 3);
  }),
  { name: "closure", role: "floor", load: () => (fn) => (a, b) => fn(a, b, 3) },
];

const curried: Entry[] = [
  {
    name: "curry",
    role: "ours",
    async load(): Promise<Apply> {
      const { curry } = await import("@borrowkit/partial");
      return (fn) => curry(fn as typeof weigh);
    },
  },
  peer("Lodash curry", "lodash", async () => (await import("lodash")).default.curry),
  peer("Ramda curry", "ramda", async () => (await import("ramda")).curry as Apply),
  peer("es-toolkit curry", "es-toolkit", async () => (await import("es-toolkit")).curry),
  {
    name: "nested closures",
    role: "floor",
    load: () => (fn) => (a) => (b: number) => (c: number) => fn(a, b, c),
  },
];

function callWithTwo(applied: Fn, count: number): number {
  let sum = 0;
  for (let i = 0; i < count; i++) sum = (sum + applied(i, 3)) | 0;
  return sum;
}

export default [
  race(
    {
      title: "call a partial",
      method: "100,000 calls with the first of three arguments bound.",
    },
    (applied, value) => applied(value, value),
    callWithTwo,
    leading,
  ),
  race(
    {
      title: "call a partial with a gap",
      method: "100,000 calls that fill the middle one of three parameters.",
    },
    (applied, value) => applied(value),
    (applied, count) => {
      let sum = 0;
      for (let i = 0; i < count; i++) sum = (sum + applied(i)) | 0;
      return sum;
    },
    gapped,
  ),
  race(
    {
      title: "call a partialRight",
      method: "100,000 calls with the last of three arguments bound.",
    },
    (applied, value) => applied(value, value),
    callWithTwo,
    trailing,
  ),
  race(
    {
      title: "call a curried function",
      method: "100,000 chains of three calls, one argument each.",
    },
    (applied, value) => applied(value)(value)(value),
    (applied, count) => {
      let sum = 0;
      for (let i = 0; i < count; i++) sum = (sum + applied(1)(i)(3)) | 0;
      return sum;
    },
    curried,
  ),
  race(
    {
      title: "create a partial",
      method: "Binds one argument and calls the result, 20,000 times.",
      note: "Most of the time goes on giving the new function a `name` for stack traces, which the faster ones do not do.",
    },
    (applied, value) => applied(value, value),
    (_applied, count, apply) => {
      const kept: Fn[] = [];
      let sum = 0;
      for (let i = 0; i < count; i++) {
        const applied = apply(weigh);
        kept[i % 64] = applied;
        sum = (sum + applied(i, 3)) | 0;
      }
      return sum;
    },
    leading,
    20_000,
  ),
];
