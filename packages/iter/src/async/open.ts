import { checkSource, openSource, tagOf } from "@borrowkit/common";
import { END, type Pulled } from "../end.ts";
import { AsyncCursor } from "./cursor.ts";
import { isCollection, isResource, type Keeper } from "./keeper.ts";
import type { Watch } from "./watch.ts";

/** Whether `value` walks a built-in collection, as `map.values()` does, so it ends and is cheap. */
function isCollectionIterator(value: unknown): value is Iterable<unknown> {
  return /^(Array|Map|Set) Iterator$/.test(tagOf(value));
}

/** Takes hold of any source, pulling nothing yet. `subject` names it in errors. */
export function open<T>(subject: string, input: unknown, watch?: Watch): AsyncCursor<T> {
  let source = openSource<T>(subject, input);
  let items = input;
  let passed = 0;
  let ended = false;
  let keepers: Keeper[] | undefined;

  function showWaiting(keeper: Keeper): void {
    if (!isCollection(items)) return;
    let index = 0;
    for (const item of items) if (index++ >= passed) keeper.hold(item);
  }

  function release(item: unknown, keepers: Keeper[]): void {
    // Such an iterator shows its items only by being consumed, after which it misses any that are
    // added. That is worth it only for streams that are sure to be flattened.
    if (passed === 1 && keepers[0]?.direct && isResource(item) && isCollectionIterator(items)) {
      items = [...items];
      source = openSource(subject, items);
      passed = 0;
      keepers.forEach(showWaiting);
    }
    for (const keeper of keepers) keeper.release(item);
  }

  return new AsyncCursor<T>(
    {
      isOrigin: true,
      supply: () => source.next(),
      refine(answer: unknown): Pulled<T> {
        const step = source.accept(answer);
        ended = Boolean(step.done);
        if (ended) return END;
        const item = step.value as T;
        passed++;
        if (keepers) release(item, keepers);
        return item;
      },
      fail: () => source.fail(),
      // An inner source ends for each outer item, which should not cost a promise.
      close: () => (ended ? undefined : source.close()),
      entrust(keeper: Keeper): void {
        keepers = [...(keepers ?? []), keeper];
        showWaiting(keeper);
      },
    },
    watch,
  ).closeOnAbort();
}

/** Checks every source before it opens any, since opening locks a stream. */
export function openAll<T>(subject: string, inputs: unknown[], watch?: Watch): AsyncCursor<T>[] {
  for (const input of inputs) checkSource(subject, input);
  return inputs.map((input) => open<T>(subject, input, watch));
}
