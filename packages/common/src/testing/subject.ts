import { asyncDisposeKey } from "../source/disposable.ts";

/** The options that the suite passes on. */
export interface ReadOptions {
  signal?: AbortSignal;
}

/** What a function made of its source, turned back into the text or bytes that it came from. */
export type Piece = string | Uint8Array;

/** Receives a piece. It may return a promise, or throw. */
export type Visit = (piece: Piece) => unknown;

/** What a function offers beyond reading streams, iterables and iterators. */
interface Abilities {
  /** Whether it takes a `signal`. Default: `true`. */
  signal?: boolean;
  /** Whether it takes a string, bytes, a `Blob` and a `Response`. Default: `false`. */
  bodies?: boolean;
  /** Whether it has the source from the call, and not only once it is read. Default: `true`. */
  holdsAtOnce?: boolean;
}

/**
 * A function under test. Every source holds lines of exactly ten bytes, such as `line 0001\n`, and
 * the pieces must add up to that text again, line endings included.
 *
 * A function that returns an iterator gives `iterate`, and one that takes a callback `forEach`.
 * `iterate` must not be a generator, which would put off the hand-over: see `mapPieces`.
 */
export type Subject = Abilities &
  (
    | { iterate(source: never, options: ReadOptions): AsyncIterable<Piece> }
    | { forEach(source: never, visit: Visit, options: ReadOptions): Promise<unknown> }
  );

/** Reads a source that was handed over earlier to its end, or until `visit` throws. */
export type Read = (visit: Visit) => Promise<unknown>;

/** Turns each item back into a piece, and passes `return` and disposal straight on. */
export function mapPieces<T>(
  items: AsyncIterable<T>,
  toPiece: (item: T) => Piece,
): AsyncIterable<Piece> {
  const iterator = items[Symbol.asyncIterator]();
  const convert = (step: IteratorResult<T>): IteratorResult<Piece> =>
    step.done ? step : { done: false, value: toPiece(step.value) };
  return {
    [Symbol.asyncIterator]: () => ({
      next: () => iterator.next().then(convert),
      [asyncDisposeKey()]: () => Reflect.get(iterator, asyncDisposeKey()).call(iterator),
      return: async () => {
        await iterator.return?.();
        return { done: true, value: undefined };
      },
    }),
  };
}

/** Gives `source` to the subject now, and lets the test choose when to read it. */
export function handOver(subject: Subject, source: unknown, options: ReadOptions = {}): Read {
  if ("iterate" in subject) {
    const pieces = subject.iterate(source as never, options);
    return async (visit) => {
      for await (const piece of pieces) await visit(piece);
    };
  }
  let begin: (visit: Visit) => void;
  const visitor = new Promise<Visit>((resolve) => {
    begin = resolve;
  });
  const done = subject.forEach(source as never, async (piece) => (await visitor)(piece), options);
  // It may fail before the test looks.
  done.catch(() => {});
  return (visit) => {
    begin(visit);
    return done;
  };
}

/** How a reading ended, and all the text that came before. */
export interface Outcome {
  text: string;
  error?: unknown;
}

/** Reads to the end or the first error. `afterPiece` can pause or leave. */
export async function outcomeOf(
  read: Read,
  afterPiece?: (index: number) => unknown,
): Promise<Outcome> {
  let text = "";
  let index = 0;
  try {
    await read((piece) => {
      text += typeof piece === "string" ? piece : Buffer.from(piece).toString();
      return afterPiece?.(index++);
    });
    return { text };
  } catch (error) {
    return { text, error };
  }
}
