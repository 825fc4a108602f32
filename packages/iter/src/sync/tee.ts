import { checkInteger } from "@borrowkit/common";
import type { Branches } from "../shared/branches.ts";
import { END, type Pulled } from "../shared/end.ts";
import { Cursor } from "./cursor.ts";
import { open } from "./open.ts";
import { Pipeline } from "./pipeline.ts";
import type { Iter, Source } from "./types.ts";

/** An item in a list that only the branches hold, so that what all have passed is collected. */
interface Link<T> {
  readonly item: Pulled<T>;
  next: Link<T> | undefined;
}

/** A function of its own, so that no closure keeps `start`, and with it every item, alive. */
function branch<T>(shared: Shared<T>, start: Link<T>): Iter<T> {
  const { source } = shared;
  let last: Link<T> | undefined = start;

  function produce(): Pulled<T> {
    const link = last as Link<T>;
    if (link.next === undefined) {
      if (shared.failure) throw shared.failure.error;
      try {
        link.next = { item: source.pull(), next: undefined };
      } catch (error) {
        // A source that is still open has not failed: it has refused to be re-entered.
        if (source.finished) shared.failure = { error };
        throw error;
      }
    }
    last = link.next;
    return last.item;
  }

  function close(): void {
    last = undefined;
    if (--shared.openBranches === 0) source.close();
  }

  return new Pipeline(new Cursor(produce, { upstream: source, close }));
}

/** What the branches of one `tee` have in common. */
interface Shared<T> {
  readonly source: Cursor<T>;
  openBranches: number;
  /** What the source threw, for each branch to throw in its turn. */
  failure?: { error: unknown };
}

/**
 * Splits a source into `count` iterators that each yield all its items, while it is read only once.
 * An item is kept until every open branch has passed it. The source closes with the last branch.
 *
 * @param count How many branches to make: 2 unless given.
 * @throws RangeError if `count` is not a positive integer.
 * @example
 * ```ts
 * import { tee } from "@borrowkit/iter";
 *
 * const [forSum, forCount] = tee([2, 4, 9].values());
 * forSum.sum() / forCount.count(); // => 5
 * ```
 */
export function tee<T, Count extends number = 2>(
  source: Source<T>,
  count: Count = 2 as Count,
): Branches<Iter<T>, Count> {
  checkInteger("tee: count", count, 1);
  const shared: Shared<T> = { source: open("tee", source), openBranches: count };
  const start: Link<T> = { item: END, next: undefined };
  return Array.from({ length: count }, () => branch(shared, start)) as Branches<Iter<T>, Count>;
}
