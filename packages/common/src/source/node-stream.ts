import { hasMethod } from "../values.ts";
import { type AnyIterator, type Channel, ignore, type Step } from "./channel.ts";

/** A Node stream, as far as it is used here. */
export interface NodeStream {
  readonly readableEnded?: boolean;
  /** A string only on the request that an HTTP server received. */
  readonly method?: unknown;
  readonly writable?: boolean;
  socket?: { resume?(): unknown } | null | undefined;
  _dump?(): void;
  iterator?(options: { destroyOnReturn: boolean }): AnyIterator;
  on(event: "error" | "readable", listener: (error: unknown) => void): unknown;
  read(): unknown;
  destroy(): unknown;
}

/** Whether `value` is a Node stream, and not just something that has a `destroy` method. */
export function isNodeStream(value: unknown): value is NodeStream {
  return hasMethod(value, "pipe") && hasMethod(value, "on") && hasMethod(value, "destroy");
}

/** Destroys a stream, and if it is a server's request, keeps the connection in working order. */
function destroy(stream: NodeStream): void {
  const { method, socket } = stream;
  if (typeof method !== "string" || !Object.hasOwn(stream, "socket")) return void stream.destroy();
  // The request would destroy its socket, on which the answer has yet to go.
  stream.socket = null;
  stream.destroy();
  stream.socket = socket;
  // The next request waits behind the rest of this body. Node discards a body that nobody began to
  // read in this way, and has no public call for it.
  stream._dump?.();
  socket?.resume?.();
}

/** Whether writes go to somebody else, as on a socket, and not round to the reader. */
function isConnection(stream: NodeStream): boolean {
  return stream.writable === true && !hasMethod(stream, "_transform");
}

/**
 * Reads a Node stream through its iterator, which alone would lose data in three ways: it listens
 * only from the first read, it drops what the stream still holds when that fails, and at the end it
 * destroys a connection along with what has yet to be sent.
 */
export function nodeStreamChannel(
  stream: NodeStream,
  usualIterator: AnyIterator & { stream?: unknown },
): Channel {
  // Only Node's own iterator is known to yield just what `read` returns.
  const canRead = usualIterator.stream === stream;
  const sparingIterator =
    canRead && isConnection(stream) ? stream.iterator?.({ destroyOnReturn: false }) : undefined;
  const iterator = sparingIterator ?? usualIterator;
  let started = false;
  let failure: { error: unknown } | undefined;

  function noteFailure(error: unknown): void {
    failure ??= { error };
  }

  // An error that nobody hears ends the process.
  stream.on("error", (error) => stream.readableEnded || noteFailure(error));
  // Without this listener anybody's `resume` drains the stream, as Node's does when a child exits.
  stream.on("readable", ignore);

  function next(): Step | Promise<Step> {
    const value = canRead && (started || failure) ? stream.read() : null;
    if (value !== null) return { done: false, value };
    if (failure && (canRead || !started)) {
      destroy(stream);
      throw failure.error;
    }
    started = true;
    return Promise.resolve(iterator.next()).catch((error: unknown) => {
      if (!canRead) throw error;
      noteFailure(error);
      return next();
    });
  }

  return {
    next,
    cancel(idle: boolean): unknown {
      // The iterator is a generator, whose cleanup runs neither before, during nor after reading.
      if (!idle || failure || sparingIterator || typeof stream.method === "string") destroy(stream);
      return iterator.return?.();
    },
  };
}
