import { ignore } from "./channel.ts";
import type { NodeStream } from "./node-stream.ts";

/** How many destinations a stream has. No public member or event of the source tells. */
function countPipes({ _readableState: state }: NodeStream): number {
  return state?.pipesCount ?? 0;
}

/**
 * Keeps a Node stream's data in it, until the function that is returned is called or the stream is
 * piped. A listener for `readable` does that, whoever calls `resume`, as Node does when a child
 * exits. But it also starts the reading, so it is added only once something else has.
 */
export function holdBack(stream: NodeStream): () => void {
  const pipes = countPipes(stream);
  let state: "watching" | "holding" | "released" = "watching";

  function hold(): void {
    if (state !== "watching") return;
    state = "holding";
    stream.on("readable", ignore);
  }

  function release(): void {
    // Even a removal that finds nothing resumes a paused stream.
    if (state === "holding") stream.removeListener("readable", ignore);
    state = "released";
    stream.removeListener("resume", hold);
    stream.removeListener("newListener", onListener);
  }

  function onListener(event: unknown): void {
    if (event !== "data") return;
    if (countPipes(stream) > pipes) release();
    else hold();
  }

  stream.on("resume", hold);
  stream.on("newListener", onListener);
  // Once a server has answered, it discards the body of a request that nobody began to read.
  if (stream.readableFlowing || stream._readableState?.reading || stream.method) hold();
  return release;
}
