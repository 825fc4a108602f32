/** An equal string that does not keep alive a longer one that `text` was cut from. */
export function detached(text: string): string {
  // An engine may see through `(" " + text).slice(1)` and hand back the same slice.
  return JSON.parse(JSON.stringify(text));
}

/** The code point at `position`, which must be inside `text`. A lone surrogate stands alone. */
export function characterAt(text: string, position: number): string {
  const unit = text.charCodeAt(position);
  // Code units are faster than code points, and the same below the surrogates.
  return unit < 0xd800
    ? String.fromCharCode(unit)
    : String.fromCodePoint(text.codePointAt(position) as number);
}
