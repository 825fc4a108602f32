/** `count` small integers in no regular order, so that no branch is easy to predict for free. */
export function numbers(count: number): number[] {
  let state = 1;
  return Array.from({ length: count }, () => {
    state = (state * 48271) % 2147483647;
    // Without `| 0` the array would hold doubles, and slow arithmetic would hide the libraries.
    return (state % 1000) | 0;
  });
}

/** About `length` characters: words of one to ten letters, each followed by one space. */
export function prose(length: number, letters: string = "abcdefghijklmnopqrstuvwxyz"): string {
  const alphabet = [...letters];
  const word = (n: number): string =>
    Array.from({ length: 1 + (n % 10) }, (_, i) => alphabet[(n + i * 7) % alphabet.length]).join(
      "",
    );
  return [...numbers(Math.round(length / 6.5)).map(word), ""].join(" ");
}

/** The callbacks of one `map`, `filter`, `reduce` pipeline. */
export interface Steps {
  map(item: number): number;
  filter(item: number): boolean;
  reduce(total: number, item: number): number;
}

/** The timed pipeline. */
export const timedSteps: Steps = {
  map: (n) => n * 3,
  filter: (n) => n % 2 === 0,
  reduce: (total, n) => (total + n) | 0,
};

/** Pipelines that every library runs first, as it would in a program with more than one. */
export const otherSteps: Steps[] = [
  { map: (n) => n + 1, filter: (n) => n > 10, reduce: (total, n) => Math.max(total, n) },
  { map: (n) => n / 7, filter: (n) => n < 99, reduce: (total, n) => total + n },
  { map: (n) => -n, filter: (n) => n !== 5, reduce: (total, n) => total ^ n },
  { map: (n) => n % 9, filter: (n) => n > 0, reduce: (total) => total + 1 },
  { map: (n) => n >> 1, filter: (n) => n % 3 === 0, reduce: (_, n) => n },
];

/** The integers from 0 up to `count`, which is left out. */
export function ascending(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

/** A record, for the pipelines that work on objects. */
export interface Person {
  id: number;
  age: number;
}

/** `count` people, whose ages come in no regular order. */
export function people(count: number): Person[] {
  return numbers(count).map((n, id) => ({ id, age: n % 90 }));
}
