import { checkString, detached } from "@borrowkit/common";

/**
 * Returns an equal string that no longer keeps alive the chunk that `text` was cut from. Use it on
 * the lines and fields that you keep from a large source.
 *
 * @example
 * ```ts
 * import { detach, forEachLine } from "@borrowkit/lines";
 *
 * const errors: string[] = [];
 * await forEachLine("ok\nerror: disk full", (line) => {
 *   if (line.startsWith("error")) errors.push(detach(line));
 * });
 * errors; // => ["error: disk full"]
 * ```
 */
export function detach(text: string): string {
  checkString("detach: text", text);
  return detached(text);
}
