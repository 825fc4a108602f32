import type { Fusion } from "@borrowkit/iter/fuse";
import { type Contender, type Job, type Work, work } from "@borrowkit/tooling/bench";
import { numbers, otherSteps, type Person, type Steps, timedSteps } from "./inputs.ts";
import { enter, loop, ours, peers } from "./libraries.ts";
import {
  expand,
  fiveStages,
  flatMapReduce,
  fromSet,
  halve,
  idOf,
  isAdult,
  isNotRound,
  mapFilterReduce,
  objects,
  type Shape,
  shortArrays,
  sumEvenTriples,
  sumOver,
  wanted,
} from "./shapes.ts";

type Fuse = <T>() => Fusion<T>;
type Define<Input> = (fuse: Fuse) => (input: Input) => unknown;

function sumOf(fuse: Fuse, { map, filter, reduce }: Steps): (items: Iterable<number>) => number {
  return fuse<number>()
    .map(map)
    .filter(filter)
    .reduce(reduce, () => 0);
}

function fused<Input>(define: Define<Input>): Contender<Input> {
  return {
    name: "@borrowkit/iter/fuse",
    role: "ours",
    async load(): Promise<Job<Input>> {
      const { fuse } = await import("@borrowkit/iter/fuse");
      const items = numbers(5000);
      /** Runs other definitions, of the same stages too, which must not slow the timed one. */
      function warm(): void {
        for (const steps of otherSteps) {
          const run = sumOf(fuse, steps);
          for (const source of [items, new Set(items), Float64Array.from(items)]) run(source);
        }
      }
      return { warm, run: define(fuse) };
    },
  };
}

function race<Input>(
  { title, chained, loop: byHand, ...shape }: Shape<Input>,
  define: Define<Input>,
): Work {
  const contenders = [fused(define), ...enter(peers, chained), loop(byHand)];
  return work({ ...shape, title: `fuse: ${title}`, contenders });
}

const { map, filter, reduce } = timedSteps;

export default [
  { ...race(mapFilterReduce, (fuse) => sumOf(fuse, timedSteps)), alsoOnNode24: true },
  race(flatMapReduce, (fuse) =>
    fuse<number>()
      .flatMap(expand)
      .reduce(reduce, () => 0),
  ),
  race(objects, (fuse) => fuse<Person>().filter(isAdult).map(idOf).toArray()),
  race(fiveStages, (fuse) =>
    fuse<number>().map(map).filter(filter).map(halve).filter(isNotRound).take(wanted).toArray(),
  ),
  race(fromSet, (fuse) => sumOf(fuse, timedSteps)),
  race(shortArrays, (fuse) => {
    const run = sumOf(fuse, timedSteps);
    return (lists) => sumOver(lists, run);
  }),
  work({
    title: "fuse: one definition",
    method: "Defines `map`, `filter`, `reduce` and runs it once, on ten integers.",
    note: "This is the cost of compiling. Define a pipeline once, or use `iter`.",
    input: () => numbers(10),
    otherInputs: () => [numbers(100)],
    contenders: [
      fused<number[]>((fuse) => (items) => sumOf(fuse, timedSteps)(items)),
      ...enter([{ ...ours, role: "floor" }], sumEvenTriples),
    ],
  }),
];
