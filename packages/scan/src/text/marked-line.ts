/** How many characters are shown on either side, since a line may be a whole minified file. */
const reach = 40;

/** The line around `offset`, and under it a caret that points there. */
export function markedLine(text: string, offset: number): string {
  // Cut generously by units, then exactly by code points, so that no pair is halved.
  const before = text.slice(Math.max(0, offset - 3 * reach), offset).replace(/^.*[\r\n]/s, "");
  const after = text.slice(offset, offset + 3 * reach).replace(/[\r\n].*/s, "");
  const left = Array.from(before).slice(-reach).join("");
  const right = Array.from(after).slice(0, reach).join("");
  const lead = left === before ? left : `…${left}`;
  // A terminal would obey control characters, and the caret would point at the wrong place.
  const shown = (lead + right).replace(/[^\P{Cc}\t]/gu, "\ufffd");
  return `${shown}${right === after ? "" : "…"}\n${lead.replace(/[^\t]/gu, " ")}^`;
}
