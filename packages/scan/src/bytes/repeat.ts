import { checkSynchronous } from "@borrowkit/common";
import type { ByteQueue } from "./byte-queue.ts";
import { Progress } from "./trial.ts";

/** Without a limit, a false count of items that take no bytes would fill the memory. */
const maxEmptyItems = 65_536;

/**
 * Reads `count` items from `queue` with `fn`, going on from where the same call ran out in an
 * earlier try at the frame. The caller rewinds if it fails.
 */
export function readItems<Cursor, T>(
  cursor: Cursor,
  queue: ByteQueue,
  count: number,
  fn: (cursor: Cursor, index: number) => T | undefined,
): T[] | undefined {
  const { trial, position } = queue;
  const { misses, progress: outer } = trial;
  const order = outer ? outer.calls++ : 0;
  const known = outer?.remembered?.get(order);
  // After other misses, the reader may have come here by another branch.
  const resumes = known?.start === position && known.count === count && known.misses === misses;
  const progress = resumes ? known : new Progress(position, count, misses);
  const items = progress.items as T[];
  let remembers = true;
  trial.progress = progress;
  try {
    if (resumes) queue.seek(progress.end);
    if (!fill(progress, cursor, queue, fn)) return undefined;
    if (outer) outer.emptyItems += progress.emptyItems;
    // The caller may change the items that it gets, unless they are primitives.
    remembers = resumes && items.every((item) => Object(item) !== item);
    return remembers ? items.slice() : items;
  } finally {
    trial.progress = outer;
    if (outer && remembers) {
      items.length = progress.settled;
      outer.remembered ??= new Map();
      outer.remembered.set(order, progress);
    } else outer?.remembered?.delete(order);
  }
}

/** Adds items until there are enough, or returns `false` if `fn` runs out. */
function fill<Cursor>(
  progress: Progress,
  cursor: Cursor,
  queue: ByteQueue,
  fn: (cursor: Cursor, index: number) => unknown,
): boolean {
  const { items, count, misses } = progress;
  const { trial } = queue;
  progress.calls = 0;
  while (items.length < count) {
    const start = queue.position;
    const item = fn(cursor, items.length);
    if (item === undefined) return false;
    checkSynchronous("ByteCursor.repeat", "fn", item);
    if (queue.position !== start) progress.emptyItems = 0;
    else if (++progress.emptyItems > maxEmptyItems) {
      const problem = `at most ${maxEmptyItems} items in a row may take no bytes`;
      throw new RangeError(`ByteCursor.repeat: ${problem}, got a count of ${count}`);
    }
    items.push(item);
    // An item that looked past the end, say for an optional suffix, must be read again.
    if (trial.misses !== misses) continue;
    progress.settled = items.length;
    progress.end = queue.position;
    progress.calls = 0;
    progress.remembered = undefined;
  }
  return true;
}
