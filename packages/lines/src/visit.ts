import { isThenable } from "@borrowkit/common";
import type { Reader } from "./reader.ts";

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

/** The loop behind the `forEach` functions. */
export async function visitAll<T>(
  reader: Reader<T>,
  visit: (item: T, index: number) => unknown,
): Promise<void> {
  const { chunks } = reader;
  let index = 0;
  try {
    while (await reader.refill()) {
      for (let item = reader.take(); item !== undefined; item = reader.take()) {
        let result = visit(item, index++);
        if (isThenable(result)) result = await chunks.wait(result);
        if (result === STOP) {
          chunks.throwIfAborted();
          return await chunks.close();
        }
      }
    }
  } finally {
    await chunks.release();
  }
}
