import { checkSource, openSource } from "@borrowkit/common";
import { END, type Pulled } from "../../shared/end.ts";
import { isCollection, type PendingStreams } from "../pending-streams/pending-streams.ts";
import type { AbortScope } from "./abort-scope.ts";
import { AsyncCursor } from "./cursor.ts";

/** Takes hold of any source, pulling nothing yet. `subject` names it in errors. */
export function open<T>(subject: string, input: unknown, abortScope?: AbortScope): AsyncCursor<T> {
  const source = openSource<T>(subject, input);
  let passed = 0;
  let ended = false;
  let trackers: PendingStreams[] | undefined;

  function showWaiting(pending: PendingStreams): void {
    if (!isCollection(input)) return;
    let index = 0;
    for (const item of input) if (index++ >= passed) pending.hold(item);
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
        if (trackers) for (const pending of trackers) pending.release(item);
        return item;
      },
      fail: () => source.fail(),
      // An inner source ends for each outer item, which should not cost a promise.
      close: () => (ended ? undefined : source.close()),
      reportPending(pending: PendingStreams): void {
        trackers = [...(trackers ?? []), pending];
        showWaiting(pending);
      },
    },
    abortScope,
  ).closeOnAbort();
}

/** Checks every source before it opens any, since opening locks a stream. */
export function openAll<T>(
  subject: string,
  inputs: unknown[],
  abortScope?: AbortScope,
): AsyncCursor<T>[] {
  for (const input of inputs) checkSource(subject, input);
  return inputs.map((input) => open<T>(subject, input, abortScope));
}
