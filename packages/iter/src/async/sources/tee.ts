import { checkInteger, type Failure } from "@borrowkit/common";
import type { Branches } from "../../shared/branches.ts";
import type { Pulled } from "../../shared/end.ts";
import { AsyncCursor } from "../engine/cursor.ts";
import { open } from "../engine/open.ts";
import { AsyncPipeline, wrap } from "../pipeline.ts";
import type { AsyncIter, AsyncSource } from "../types.ts";

/** A pull in a list that only the branches hold, so that what all have passed is collected. */
interface Link<T> {
  answer: Promise<Pulled<T>> | undefined;
  next: Link<T> | undefined;
}

function newLink<T>(): Link<T> {
  return { answer: undefined, next: undefined };
}

/** What the branches of one `tee` have in common. */
interface Trunk<T> {
  readonly source: AsyncCursor<T>;
  openBranches: number;
}

/** A function of its own, so that no closure keeps the first link, and so every item, alive. */
function branch<T>(trunk: Trunk<T>, start: Link<T>): AsyncIter<T> {
  const { source } = trunk;
  let link = start;

  function supply(): Promise<Pulled<T>> {
    link.answer ??= source.pull();
    link.next ??= newLink();
    const { answer } = link;
    link = link.next;
    return answer;
  }

  function close(cause?: Failure): Promise<unknown> | undefined {
    link = newLink();
    return --trunk.openBranches === 0 ? source.close(cause) : undefined;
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
  const starts = new Array<Link<Awaited<T>>>(count).fill(newLink());
  const abortScope = AsyncPipeline.abortScopeOf([source]);
  const trunk = {
    source: open<Awaited<T>>("tee: source", source, abortScope),
    openBranches: count,
  };
  return starts.map((start) => branch(trunk, start)) as Branches<AsyncIter<Awaited<T>>, Count>;
}
