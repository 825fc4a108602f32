import { type Contender, type Job, type Work, work } from "@borrowkit/tooling/bench";
import { type Produce, type Reducer, reducers, textOf, warm } from "../../cow/bench/reducers.ts";

interface Library {
  produce: unknown;
  enableMapSet(): void;
  enableArrayMethods(): void;
}

function jobOf({ run }: Reducer, library: Library, hasArrayPlugIn: boolean): Job<unknown> {
  library.enableMapSet();
  if (hasArrayPlugIn) library.enableArrayMethods();
  const produce = library.produce as Produce;
  return { warm: () => warm(produce), run: (base) => run(produce, base) };
}

/** The plug-in changes what callbacks receive, so both libraries have it or neither has. */
function contenders(reducer: Reducer, hasArrayPlugIn: boolean): Contender<unknown>[] {
  return [
    {
      name: "@borrowkit/immer",
      role: "ours",
      load: async () => jobOf(reducer, await import("@borrowkit/immer"), hasArrayPlugIn),
    },
    {
      name: "Immer",
      role: "peer",
      package: "immer",
      load: async () => jobOf(reducer, await import("immer"), hasArrayPlugIn),
    },
  ];
}

/** The reducers that call a method which the plug-in replaces, on a long array. */
const usesArrayMethods = /^(remove a row|append|toggle|delete|drag|sort|keep)/;

/** As the result of an earlier update would be. */
function frozen(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  for (const part of value instanceof Map ? value.values() : Object.values(value)) frozen(part);
  return Object.freeze(value);
}

function race(reducer: Reducer, hasArrayPlugIn: boolean): Work {
  const { title, method, make } = reducer;
  return work({
    title: hasArrayPlugIn ? `${title}, with enableArrayMethods` : title,
    method: `${method} The state is frozen, and so is the result.`,
    input: () => frozen(make(1)),
    otherInputs: () => [make(0), frozen(make(0.1))],
    answer: textOf,
    contenders: contenders(reducer, hasArrayPlugIn),
  });
}

export default [
  ...reducers.map((reducer) => race(reducer, false)),
  ...reducers.filter(({ title }) => usesArrayMethods.test(title)).map((each) => race(each, true)),
];
