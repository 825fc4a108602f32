import { flush } from "./output.ts";

const redrawMilliseconds = 250;

/**
 * Passes `chunks` on, and on a terminal shows how much of `total` bytes they have covered. A job
 * that ends before the first redraw shows nothing.
 */
export async function* withProgress<Chunk extends { length: number }>(
  chunks: AsyncIterable<Chunk>,
  total: number,
): AsyncGenerator<Chunk> {
  const { stderr, stdout } = process;
  if (!stderr.isTTY) return yield* chunks;
  const erase = "\r\x1b[K";
  let status = "";
  let done = 0;
  let drawnAt = performance.now();
  try {
    for await (const chunk of chunks) {
      // Results and status may share a screen, so the status makes way and is drawn below them.
      if (status && stdout.isTTY) stderr.write(erase);
      yield chunk;
      done += chunk.length;
      const due = performance.now() - drawnAt >= redrawMilliseconds;
      if (due) {
        const share = total > 0 ? `, ${Math.floor((100 * done) / total)}%` : "";
        status = `${erase}hashed ${Math.floor(done / 2 ** 20)} MiB${share}`;
        drawnAt = performance.now();
      }
      if (stdout.isTTY) flush();
      if (due || (status && stdout.isTTY)) stderr.write(status);
    }
  } finally {
    if (status) stderr.write(erase);
  }
}
