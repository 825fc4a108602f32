import { type Contender, type Job, work } from "@borrowkit/tooling/bench";

function numbers(count: number): number[] {
  return Array.from({ length: count }, (_, index) => ((index * 7919) % 10_007) / 8);
}

/** Other kinds of item, so that the engine cannot specialise a library to numbers. */
function otherShapes(): unknown[][] {
  const integers = Array.from({ length: 200 }, (_, index) => index);
  return [integers, integers.map(String), integers.map((x) => ({ x }))];
}

const otherFolds: ((total: number, item: unknown) => number)[] = [
  (total) => total + 1,
  (total, item) => (typeof item === "string" ? total + item.length : total),
  (total, item) => (item ? total : total - 1),
];

const contenders = (warmUpLists: () => unknown[][]): Contender<number[]>[] => [
  {
    name: "eachWithRest, rest.reduce",
    role: "ours",
    async load(): Promise<Job<number[]>> {
      const { eachWithRest } = await import("@borrowkit/split");
      return {
        warm(): void {
          for (const items of warmUpLists()) {
            for (const [, rest] of eachWithRest(items)) {
              for (const fold of otherFolds) rest.reduce(fold, 0);
            }
          }
        },
        run(items: number[]): number {
          let sum = 0;
          for (const [item, rest] of eachWithRest(items)) {
            sum += rest.reduce((total, other) => total + Math.abs(item - other), 0);
          }
          return sum;
        },
      };
    },
  },
  {
    name: "toSpliced, reduce",
    role: "peer",
    load: () => ({
      warm(): void {
        for (const items of warmUpLists()) {
          for (let index = 0; index < items.length; index++) {
            for (const fold of otherFolds) items.toSpliced(index, 1).reduce(fold, 0);
          }
        }
      },
      run(items: number[]): number {
        let sum = 0;
        for (let index = 0; index < items.length; index++) {
          const item = items[index] as number;
          const rest = items.toSpliced(index, 1);
          sum += rest.reduce((total, other) => total + Math.abs(item - other), 0);
        }
        return sum;
      },
    }),
  },
  {
    name: "double loop",
    role: "floor",
    load: () => ({
      run(items: number[]): number {
        let sum = 0;
        for (let i = 0; i < items.length; i++) {
          const item = items[i] as number;
          let total = 0;
          for (let j = 0; j < items.length; j++) {
            if (j !== i) total += Math.abs(item - (items[j] as number));
          }
          sum += total;
        }
        return sum;
      },
    }),
  },
];

export default [
  work({
    title: "each number against the rest",
    method: "Sums the distances between 1,000 numbers, after folding other kinds of item.",
    note: "Once one loop has read arrays of objects as well as numbers, V8 boxes the numbers of the arrays that it reads. The hand-written loop only ever sees numbers. A second loop kept for numbers would make `reduce` too long for V8 to inline, which costs far more.",
    input: () => numbers(1000),
    otherInputs: () => [numbers(10), numbers(300)],
    contenders: contenders(otherShapes),
  }),
  work({
    title: "each number against the rest, numbers only",
    method: "The same sum, after folding only numbers.",
    note: "A view checks after every callback that its array has kept its length, which the loop need not.",
    input: () => numbers(1000),
    otherInputs: () => [numbers(10), numbers(300)],
    contenders: contenders(() => [numbers(200)]),
  }),
];
