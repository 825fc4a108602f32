import { isThenable } from "@borrowkit/common";
import type { Reader } from "./reader.ts";

type Visit<T> = (item: T, index: number) => unknown;

/**
 * Return this from a callback, or resolve to it, to end the reading normally and close the source.
 *
 * @example
 * ```ts
 * import { forEachLine, STOP } from "@borrowkit/lines";
 *
 * const head: string[] = [];
 * await forEachLine("To: Ann\n\nHello", (line) => (line === "" ? STOP : head.push(line)));
 * head; // => ["To: Ann"]
 * ```
 */
export const STOP: unique symbol = /* @__PURE__ */ Symbol.for("borrowkit.lines.stop");

/** Visits items until they run out or `visit` says `STOP`. */
async function loop<T>(reader: Reader<T>, visit: Visit<T>): Promise<void> {
  let index = 0;
  while (await reader.refill()) {
    for (let item = reader.take(); item !== undefined; item = reader.take()) {
      const result = visit(item, index++);
      if (result !== undefined && (isThenable(result) ? await result : result) === STOP) return;
    }
  }
}

/** What the `forEach` functions do with their reader. */
export async function visitAll<T>(reader: Reader<T>, visit: Visit<T>): Promise<void> {
  const { chunks } = reader;
  try {
    // One wait around the loop lets an abort overtake a slow callback, at no cost for each item.
    await chunks.wait(loop(reader, visit));
  } catch (error) {
    await chunks.release();
    throw error;
  }
  await chunks.close();
}
