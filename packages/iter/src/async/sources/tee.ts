import { checkInteger, type Failure } from "@borrowkit/common";
import type { Branches } from "../../shared/branches.ts";
import type { Pulled } from "../../shared/end.ts";
import { AsyncCursor } from "../engine/cursor.ts";
import { open } from "../engine/open.ts";
import { abortScopeOf, wrap } from "../pipeline.ts";
import type { AsyncIter, AsyncSource } from "../types.ts";

/** A pull in a list that only the branches hold, so that what all have passed is collected. */
interface Link<T> {
  answer?: Promise<Pulled<T>>;
  next?: Link<T>;
}

/** A function of its own, so that no closure keeps the first link, and so every item, alive. */
function branch<T>(source: AsyncCursor<T>, start: Link<T>, tally: { open: number }): AsyncIter<T> {
  let link = start;

  function supply(): Promise<Pulled<T>> {
    link.answer ??= source.pull();
    link.next ??= {};
    const { answer } = link;
    link = link.next;
    return answer;
  }

  function close(cause?: Failure): Promise<unknown> | undefined {
    link = {};
    return --tally.open === 0 ? source.close(cause) : undefined;
  }

  return wrap(new AsyncCursor<T>({ supply, close }, source.abortScope));
}

/**
 * Splits a source into `count` iterators that each yield all its items, while it is read only once.
 * An item is kept until every open branch has passed it. The source closes with the last branch.
 *
 * @param count How many branches to make: 2 unless given.
 * @throws RangeError if `count` is not a positive integer.
 * @example
 * ```ts
 * import { tee } from "@borrowkit/iter/async";
 *
 * async function* sizes() {
 *   yield* [2, 4, 9];
 * }
 * const [forSum, forCount] = tee(sizes());
 * await Promise.all([forSum.sum(), forCount.count()]); // => [15, 3]
 * ```
 */
export function tee<T, Count extends number = 2>(
  source: AsyncSource<T>,
  count: Count = 2 as Count,
): Branches<AsyncIter<Awaited<T>>, Count> {
  checkInteger("tee: count", count, 1);
  // Made first: a count that no array can hold must not leave the source locked.
  const starts = new Array<Link<Awaited<T>>>(count).fill({});
  const trunk = open<Awaited<T>>("tee: source", source, abortScopeOf([source]));
  const tally = { open: count };
  const branches = starts.map((start) => branch(trunk, start, tally));
  return branches as Branches<AsyncIter<Awaited<T>>, Count>;
}
