/** The closing quote between `from` and `limit` where `mark` escapes, or `limit` if there is none. */
export function findEscapedClose(
  text: string,
  from: number,
  limit: number,
  quote: string,
  mark: string,
): number {
  for (let at = from; at < limit; at++) {
    if (text[at] === mark) at++;
    else if (text[at] === quote && text[++at] !== quote) return at - 1;
  }
  return limit;
}

function undouble(text: string, quote: string): string {
  let value = "";
  let start = 0;
  for (let at = text.indexOf(quote); at >= 0; at = text.indexOf(quote, start)) {
    value += text.slice(start, at + 1);
    start = at + 2;
  }
  return value + text.slice(start);
}

/** Turns what stands between quotes into its value. */
export function unescaper(quote: string, mark: string): (text: string) => string {
  if (mark === quote) {
    // The loop is faster, but in a long text its many small strings would outweigh the value.
    return (text) =>
      text.length < 256 ? undouble(text, quote) : text.split(quote + quote).join(quote);
  }
  const [q, m] = [quote, mark].map(
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  // Before any other character the mark is text, as in `\N` or a Windows path.
  const escapes = new RegExp(`${m}([${q}${m}\\r\\n])|${q}(${q})`, "g");
  return (text) => text.replace(escapes, "$1$2");
}
