/** An equal string that does not keep alive a longer one that `text` was cut from. */
export function detached(text: string): string {
  // An engine may see through `(" " + text).slice(1)` and hand back the same slice.
  return JSON.parse(JSON.stringify(text));
}
