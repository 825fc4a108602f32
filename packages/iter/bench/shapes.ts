import { ascending, numbers, type Person, people, timedSteps } from "./inputs.ts";
import type { Library } from "./libraries.ts";

/** One pipeline on one kind of input. Both `iter` and `fuse` are measured on it. */
export interface Shape<Input> {
  title: string;
  method: string;
  input(): Input;
  otherInputs(): Input[];
  /** The pipeline, with any chaining library. */
  chained(library: Library, input: Input): unknown;
  /** The same work, written out by hand. */
  loop(input: Input): unknown;
}

const { map, filter, reduce } = timedSteps;
export const size: number = 300_000;
export const expand = (n: number): number[] => [n, n + 1, n + 2, n + 3];
export const isAdult = (person: Person): boolean => person.age >= 18;
export const idOf = (person: Person): number => person.id;
export const halve = (n: number): number => n >> 1;
export const isNotRound = (n: number): boolean => n % 10 !== 0;
export const wanted: number = 120_000;

export function sumEvenTriples({ from }: Library, items: Iterable<number>): number {
  return from(items).map(map).filter(filter).reduce(reduce, 0);
}

export function loopOverArray(items: number[]): number {
  let total = 0;
  for (let i = 0; i < items.length; i++) {
    const tripled = (items[i] as number) * 3;
    if (tripled % 2 === 0) total = (total + tripled) | 0;
  }
  return total;
}

export function loopOverIterable(items: Iterable<number>): number {
  let total = 0;
  for (const n of items) if ((n * 3) % 2 === 0) total = (total + n * 3) | 0;
  return total;
}

export const arrays = {
  input: (): number[] => ascending(size),
  otherInputs: (): number[][] => [numbers(10), numbers(5000)],
};

export const mapFilterReduce: Shape<number[]> = {
  ...arrays,
  title: "map, filter, reduce",
  method: "Triples 300,000 integers in an array, keeps the even ones and sums them.",
  chained: sumEvenTriples,
  loop: loopOverArray,
};

export const flatMapReduce: Shape<number[]> = {
  ...arrays,
  title: "flatMap, reduce",
  method: "Expands 75,000 integers into arrays of four, and sums those.",
  input: () => numbers(size / 4),
  chained: ({ from, flatMap }, items) => flatMap(from(items), expand).reduce(reduce, 0),
  loop(items: number[]): number {
    let total = 0;
    for (let i = 0; i < items.length; i++) {
      const inner = expand(items[i] as number);
      for (let j = 0; j < inner.length; j++) total = (total + (inner[j] as number)) | 0;
    }
    return total;
  },
};

export const objects: Shape<Person[]> = {
  title: "filter, map, toArray",
  method: "Collects the ids of the adults among 300,000 objects.",
  input: () => people(size),
  otherInputs: () => [people(10), people(5000)],
  chained: ({ from, toArray }, items) => toArray(from(items).filter(isAdult).map(idOf)),
  loop(items: Person[]): number[] {
    const ids: number[] = [];
    for (let i = 0; i < items.length; i++) {
      const person = items[i] as Person;
      if (person.age >= 18) ids.push(person.id);
    }
    return ids;
  },
};

export const fiveStages: Shape<number[]> = {
  ...arrays,
  title: "five stages, take",
  method: "Maps and filters 300,000 integers twice, and collects the first 120,000 results.",
  chained: ({ from, take, toArray }, items) =>
    toArray(take(from(items).map(map).filter(filter).map(halve).filter(isNotRound), wanted)),
  loop(items: number[]): number[] {
    const results: number[] = [];
    for (let i = 0; i < items.length && results.length < wanted; i++) {
      const tripled = (items[i] as number) * 3;
      if (tripled % 2 === 0 && (tripled >> 1) % 10 !== 0) results.push(tripled >> 1);
    }
    return results;
  },
};

export const fromSet: Shape<Set<number>> = {
  title: "from a Set",
  method: "`map`, `filter` and `reduce` on a `Set` of 300,000 integers.",
  input: () => new Set(ascending(size)),
  otherInputs: () => [new Set(numbers(10)), new Set(numbers(5000))],
  chained: sumEvenTriples,
  loop: loopOverIterable,
};

/** Sums what `run` gives for each of many short arrays. */
export function sumOver(lists: number[][], run: (items: number[]) => number): number {
  let total = 0;
  for (let i = 0; i < lists.length; i++) total = (total + run(lists[i] as number[])) | 0;
  return total;
}

function tens(count: number): number[][] {
  const items = numbers(count * 10);
  return Array.from({ length: count }, (_, i) => items.slice(i * 10, i * 10 + 10));
}

export const shortArrays: Shape<number[][]> = {
  title: "arrays of ten",
  method: "`map`, `filter` and `reduce` on each of 10,000 arrays of ten integers.",
  input: () => tens(10_000),
  otherInputs: () => [tens(100)],
  chained: (library, lists) => sumOver(lists, (items) => sumEvenTriples(library, items)),
  loop: (lists) => sumOver(lists, loopOverArray),
};
