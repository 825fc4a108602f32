import { checkSource, openSource } from "@borrowkit/common";
import { END, type Pulled } from "../end.ts";
import { AsyncCursor } from "./cursor.ts";
import { isCollection, type Keeper } from "./keeper.ts";
import type { Watch } from "./watch.ts";

/** Takes hold of any source, pulling nothing yet. `subject` names it in errors. */
export function open<T>(subject: string, input: unknown, watch?: Watch): AsyncCursor<T> {
  const source = openSource<T>(subject, input);
  let passed = 0;
  let ended = false;
  let keepers: Keeper[] | undefined;

  function showWaiting(keeper: Keeper): void {
    if (!isCollection(input)) return;
    let index = 0;
    for (const item of input) if (index++ >= passed) keeper.hold(item);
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
        if (keepers) for (const keeper of keepers) keeper.release(item);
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
