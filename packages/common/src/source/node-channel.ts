import type { AnyIterator, Channel, Failure, Progress, Step } from "./channel.ts";
import { holdBack } from "./hold-back.ts";
import { isConnection, type NodeStream } from "./node-stream.ts";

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

/**
 * Reads a Node stream through its iterator, which alone would lose data in three ways: it listens
 * only from the first read, it drops what the stream still holds when that fails, and at the end it
 * destroys a connection along with what has yet to be sent.
 *
 * @param iterate Called only at the first read, since some libraries' iterators read at once.
 * @param earlier An error that the stream emitted before it was handed over.
 */
export function nodeStreamChannel(
  stream: NodeStream,
  iterate: () => AnyIterator & { stream?: unknown },
  earlier?: Failure,
): Channel {
  let iterator: AnyIterator | undefined;
  /** Whether the iterator is Node's own, the only one known to yield just what `read` returns. */
  let canRead = false;
  let started = false;
  let failure = earlier;

  function noteFailure(error: unknown): void {
    failure ??= { error };
  }

  /** Minipass's iterator misses a `destroy` between reads, and streamx's a mere `error` event. */
  function wake(): void {
    if (canRead || !started) return;
    if (stream.destroyed) stream.destroy();
    else if (failure) stream.emit("readable");
  }

  // An error that nobody hears ends the process.
  stream.on("error", (error: unknown) => {
    if (!stream.readableEnded) noteFailure(error);
    Promise.resolve().then(wake);
  });
  const release = holdBack(stream);

  function begin(): AnyIterator {
    release();
    const usual = iterate();
    canRead = usual.stream === stream;
    return (
      (canRead && isConnection(stream) && stream.iterator?.({ destroyOnReturn: false })) || usual
    );
  }

  function next(): Step | Promise<Step> {
    iterator ??= begin();
    const value = canRead && (started || failure) ? stream.read() : null;
    if (value !== null) return { done: false, value };
    if (failure && (canRead || !started)) {
      destroy(stream);
      throw failure.error;
    }
    started = true;
    const step = Promise.resolve(iterator.next());
    wake();
    return step.catch((error: unknown) => {
      if (!canRead) throw error;
      noteFailure(error);
      return next();
    });
  }

  return {
    next,
    async cancel(progress: Progress): Promise<void> {
      // A generator's cleanup runs only between reads, and Node's would cut a request's socket.
      if (progress !== "idle" || failure || stream.method) destroy(stream);
      try {
        await iterator?.return?.();
      } finally {
        if (!stream.destroyed) stream.destroy();
      }
    },
  };
}
