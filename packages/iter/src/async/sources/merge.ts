import { interleave } from "../concurrent/interleaver.ts";
import { openAll } from "../engine/open.ts";
import { AsyncPipeline, abortScopeOf, wrap } from "../pipeline.ts";
import type { AsyncIter, AsyncSource, ItemOf } from "../types.ts";

/**
 * Reads all the sources at once and yields their items as they come. None is starved by a faster
 * one. Closing it closes them all, and so does a failure of any of them.
 *
 * @example
 * ```ts
 * import { setTimeout as sleep } from "node:timers/promises";
 * import { merge } from "@borrowkit/iter/async";
 *
 * await merge([sleep(20, "slow")], ["fast"]).toArray(); // => ["fast", "slow"]
 * ```
 */
export function merge<S extends AsyncSource<unknown>[]>(
  ...sources: S
): AsyncIter<ItemOf<S[number]>> {
  const abortScope = abortScopeOf(sources);
  const cursors = openAll<ItemOf<S[number]>>("merge: source", sources, abortScope);
  return wrap(interleave(cursors, abortScope).obey(AsyncPipeline.cursorsOf(sources)));
}
