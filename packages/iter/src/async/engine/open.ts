import { checkSource, type Failure, openSource } from "@borrowkit/common";
import { END, type Pulled } from "../../shared/end.ts";
import type { AbortScope } from "./abort-scope.ts";
import { AsyncCursor, type Watcher } from "./cursor.ts";

/** Whether all of `value`'s items can be seen without consuming them. */
export function isCollection(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || value instanceof Set || value instanceof Map;
}

/** Takes hold of any source, pulling nothing yet. `subject` names it in errors. */
export function open<T>(
  subject: string,
  input: unknown,
  abortScope?: AbortScope,
  earlier?: Failure,
): AsyncCursor<T> {
  const source = openSource<T>(subject, input, earlier);
  let passed = 0;
  let ended = false;
  const cursor: AsyncCursor<T> = new AsyncCursor(
    {
      isOrigin: true,
      supply: () => source.next(),
      refine(answer: unknown): Pulled<T> {
        const step = source.accept(answer);
        ended = Boolean(step.done);
        if (ended) return END;
        const item = step.value as T;
        passed++;
        cursor.release(item);
        return item;
      },
      fail: () => source.fail(),
      // An inner source ends for each outer item, which should not cost a promise.
      close: (cause) => (ended ? undefined : source.close(cause)),
      watch(watcher: Watcher): void {
        let index = 0;
        if (isCollection(input))
          for (const item of input) if (index++ >= passed) watcher.hold(item);
      },
    },
    abortScope,
  );
  return cursor.closeOnAbort();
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
