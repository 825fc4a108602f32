import { hasMethod } from "../values.ts";
import type { Channel, Failure, Progress } from "./channel.ts";

/** A web `ReadableStream`, described so that neither the DOM's nor Node's types are needed. */
export interface WebStream<T> {
  /** Locks the stream until the reading ends. */
  getReader(): {
    read(): Promise<{ done: boolean; value?: T | undefined }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/** Whether `value` is a web stream, from any realm or polyfill. */
export function isWebStream(value: unknown): value is WebStream<unknown> & { locked?: boolean } {
  return hasMethod(value, "getReader");
}

/** Reads through `getReader`, since not every browser makes a stream async iterable. */
export function webStreamChannel(stream: WebStream<unknown>): Channel {
  const reader = stream.getReader();
  return {
    next: () => reader.read(),
    cancel(_progress: Progress, cause?: Failure): Promise<void> {
      const cancelling = (reader.cancel as (reason: unknown) => Promise<void>)(cause?.error);
      reader.releaseLock();
      return cancelling;
    },
    release: () => reader.releaseLock(),
    // One branch of a `tee`, such as a cloned response's body, finishes cancelling only when the
    // other has ended. Its reader is usually waiting for ours, and nothing marks it as a branch.
    maxCancelWait: 500,
  };
}
