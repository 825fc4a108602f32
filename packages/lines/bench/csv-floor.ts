import { createReadStream } from "node:fs";
import type { Contender } from "@borrowkit/tooling/bench";

/** Sums the fourth column. It checks nothing, and knows only commas, LF and ASCII. */
async function sumFourth(path: string): Promise<number> {
  let sum = 0;
  let rest = "";
  for await (const chunk of createReadStream(path)) {
    const text: string = [rest, chunk.toString("latin1")].join("");
    let quote = text.indexOf('"');
    let rowStart = 0;
    for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", rowStart)) {
      let start = rowStart;
      for (let field = 0; field < 3; field++) {
        const isQuoted = quote >= 0 && quote < end && text.charCodeAt(start) === 34;
        start = text.indexOf(",", isQuoted ? text.indexOf('"', start + 1) : start) + 1;
      }
      while (quote >= 0 && quote < end) {
        const close = text.indexOf('"', quote + 1);
        if (close < 0) end = -1;
        else if (close > end) end = text.indexOf("\n", close);
        quote = text.indexOf('"', close + 1);
      }
      if (end < 0) break;
      sum += Number(text.slice(start, text.indexOf(",", start))) || 0;
      rowStart = end + 1;
    }
    rest = text.slice(rowStart);
  }
  return sum;
}

export const bareLoop: Contender<string> = {
  name: "a bare loop",
  role: "floor",
  load: () => ({ run: sumFourth }),
};
