// The callbacks that the laws use, and the plainest code that does what each operation does.

/** Wraps every callback that an operation is given, so that a law can watch it or make it fail. */
export type Wrap = <Args extends unknown[], R>(fn: (...args: Args) => R) => (...args: Args) => R;

export const isEven = (n: number, _index: number): boolean => n % 2 === 0;
export const isSmall = (n: number, _index: number): boolean => n < 7;
export const mix = (n: number, index: number): number => n + index;
export const half = (n: number, _index: number): number | undefined => (n % 2 ? undefined : n / 2);
export const expand = (n: number, _index: number): number[] => [n, n + 1, n + 2].slice(n % 4);
export const add = (total: number, n: number, _index: number): number => total + n;

export const third = (n: number, _index: number): number => Math.floor(n / 3);
export const subtract = (a: number, b: number): number => a - b;

export function* indexed<T>(items: Iterable<T>): Generator<[T, number]> {
  let index = 0;
  for (const item of items) yield [item, index++];
}

export function* take<T>(items: Iterable<T>, count: number): Generator<T> {
  for (const [item, index] of indexed(items)) {
    yield item;
    if (index + 1 === count) return;
  }
}

export function* map<T, U>(items: Iterable<T>, fn: (item: T, index: number) => U): Generator<U> {
  for (const [item, index] of indexed(items)) yield fn(item, index);
}

export function* filter<T>(
  items: Iterable<T>,
  fn: (item: T, index: number) => unknown,
): Generator<T> {
  for (const [item, index] of indexed(items)) if (fn(item, index)) yield item;
}

export function* flatten<T>(items: Iterable<Iterable<T>>): Generator<T> {
  for (const inner of items) yield* inner;
}

export function* takeWhile(items: Iterable<number>, wrap: Wrap): Generator<number> {
  for (const [n, index] of indexed(items)) {
    if (!wrap(isSmall)(n, index)) return;
    yield n;
  }
}

export function* dropWhile(items: Iterable<number>, wrap: Wrap): Generator<number> {
  let started = false;
  for (const [n, index] of indexed(items)) {
    started ||= !wrap(isSmall)(n, index);
    if (started) yield n;
  }
}

export function* scan(items: Iterable<number>, wrap: Wrap, initial?: number): Generator<number> {
  let total = initial;
  for (const [n, index] of indexed(items)) {
    total = total === undefined ? n : wrap(add)(total, n, index);
    yield total;
  }
}

export function* chunks(items: Iterable<number>): Generator<number[]> {
  const chunk: number[] = [];
  for (const n of items) if (chunk.push(n) === 3) yield chunk.splice(0);
  if (chunk.length > 0) yield chunk;
}

export function* windows(items: Iterable<number>): Generator<number[]> {
  const seen: number[] = [];
  for (const n of items) if (seen.push(n) >= 3) yield seen.slice(-3);
}

export function* partialWindows(items: Iterable<number>): Generator<number[]> {
  const seen: number[] = [];
  for (const n of items) if (seen.push(n) >= 3) yield seen.slice(-3);
  if (seen.length > 0 && seen.length < 3) yield seen;
}

export function* unique(items: Iterable<number>, keyOf: typeof third): Generator<number> {
  const keys: number[] = [];
  for (const [n, index] of indexed(items)) {
    const key = keyOf(n, index);
    if (keys.includes(key)) continue;
    keys.push(key);
    yield n;
  }
}

export function* chunkBy(items: Iterable<number>, keyOf: typeof third): Generator<number[]> {
  const group: number[] = [];
  let lastKey: number | undefined;
  for (const [n, index] of indexed(items)) {
    const key = keyOf(n, index);
    if (index > 0 && key !== lastKey) yield group.splice(0);
    lastKey = key;
    group.push(n);
  }
  if (group.length > 0) yield group;
}

/** A stage of a user's own, which ends before its source does. */
export function* twiceWhileSmall(items: Iterable<number>, wrap: Wrap): Generator<number> {
  for (const n of items) {
    if (!wrap(isSmall)(n, 0)) return;
    yield* [n, n];
  }
}

export async function* twiceWhileSmallAsync(
  items: Iterable<number>,
  wrap: Wrap,
): AsyncGenerator<number> {
  for await (const n of items) {
    if (!(await wrap(isSmall)(n, 0))) return;
    yield* [n, n];
  }
}

/** Merges in one more item, a 4, which loses a tie. */
export function* mergeFour(items: Iterable<number>): Generator<number> {
  let merged = false;
  for (const n of items) {
    if (!merged && n > 4) yield 4;
    merged ||= n > 4;
    yield n;
  }
  if (!merged) yield 4;
}

export function best(
  items: Iterable<number>,
  keyOf: typeof third,
  sign: 1 | -1,
): number | undefined {
  const keyed = [...map(items, (n, index) => ({ n, key: sign * keyOf(n, index) }))];
  return keyed.toSorted((a, b) => a.key - b.key)[0]?.n;
}

export function groupBy<K>(
  items: Iterable<number>,
  keyOf: (n: number, index: number) => K,
): Map<K, number[]> {
  const keyed = [...map(items, (n, index) => ({ n, key: keyOf(n, index) }))];
  const under = (key: K): number[] => keyed.filter((one) => one.key === key).map(({ n }) => n);
  return new Map(keyed.map(({ key }) => [key, under(key)]));
}

export function* zip(items: Iterable<number>, letters: string): Generator<[number, string]> {
  for (const [n, index] of indexed(items)) {
    if (index === letters.length) return;
    yield [n, letters.charAt(index)];
  }
}

export function first<T>(items: Iterable<T>): T | undefined {
  const [item] = items;
  return item;
}
