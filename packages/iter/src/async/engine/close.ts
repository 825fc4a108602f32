import { type Failure, ignore } from "@borrowkit/common";

/** A promise, if closing has anything to wait for. */
export type Closing = Promise<unknown> | undefined;

/** Anything that a stage must close when it finishes. `close` may reject, but must not throw. */
export interface Closable {
  close(cause?: Failure): Closing;
}

/** Closes when there is nobody to tell of a failure, or a graver one to tell of. */
export function closeQuietly(closable: Closable, cause?: Failure): Closing {
  return closable.close(cause)?.catch(ignore);
}

/** Waits for all, and only then reports the first failure among them. */
function settle(closings: Closing[]): Closing {
  return Promise.all(closings.map((one) => one?.catch(ignore))).then(() => Promise.all(closings));
}

/** Asks all to close at once, last first. */
export function closeAll(closables: Iterable<Closable | undefined>, cause?: Failure): Closing {
  const closings = Array.from(closables)
    .reverse()
    .map((closable) => closable?.close(cause));
  return closings.some(Boolean) ? settle(closings) : undefined;
}

/** Closes all of `outer` once `inner` has settled. A failure of `inner` outranks theirs. */
export function closeAfter(inner: Closing, outer: readonly Closable[], cause?: Failure): Closing {
  if (!inner) return closeAll(outer, cause);
  return settle([inner, inner.catch(ignore).then(() => closeAll(outer, cause))]);
}
