import { type Work, work } from "@borrowkit/tooling/bench";
import { numbers, timedSteps } from "./inputs.ts";
import { enter, generate, loop, ours, peers } from "./libraries.ts";
import {
  arrays,
  fiveStages,
  flatMapReduce,
  fromSet,
  loopOverArray,
  loopOverIterable,
  mapFilterReduce,
  objects,
  type Shape,
  shortArrays,
  size,
  sumEvenTriples,
} from "./shapes.ts";

const { map, filter } = timedSteps;

function race<Input>(
  { chained, loop: byHand, ...shape }: Shape<Input>,
  extra: Pick<Work, "alsoOnNode24" | "note"> = {},
): Work {
  const contenders = [...enter([ours, ...peers], chained), loop(byHand)];
  return work({ ...shape, ...extra, contenders });
}

export default [
  race(mapFilterReduce, { alsoOnNode24: true }),
  race(flatMapReduce, { alsoOnNode24: true }),
  race(objects, { alsoOnNode24: true }),
  race(fiveStages, { alsoOnNode24: true }),
  race(fromSet, { alsoOnNode24: true }),
  race<number[]>({
    ...arrays,
    title: "from a generator",
    method: "`map`, `filter` and `reduce` on 300,000 integers from a generator.",
    chained: (library, items) => sumEvenTriples(library, generate(items)),
    loop: (items) => loopOverIterable(generate(items)),
  }),
  race<number[]>({
    ...arrays,
    title: "map, filter, for…of",
    method: "Maps and filters 300,000 integers, and sums them in a `for…of` loop.",
    chained({ from }, items): number {
      let total = 0;
      for (const n of from(items).map(map).filter(filter)) total = (total + n) | 0;
      return total;
    },
    loop: loopOverArray,
  }),
  race<number[]>({
    ...arrays,
    title: "map, find",
    method: "Maps 300,000 integers in no regular order, and finds the last.",
    input: () => [...numbers(size), -1],
    chained: ({ from }, items) =>
      from(items)
        .map(map)
        .find((n) => n < 0),
    loop(items): number | undefined {
      for (let i = 0; i < items.length; i++) {
        const tripled = (items[i] as number) * 3;
        if (tripled < 0) return tripled;
      }
      return undefined;
    },
  }),
  race(shortArrays, {
    note: "Making the stages takes longer than running them on ten items. `fuse` makes them once.",
  }),
];
