import type { MarkdownRenderer } from "vitepress";
import type { Token } from "./links.ts";

/** How many characters a row can have, and still be read as a row on a phone. */
const narrowRow = 60;

interface Cell {
  open: Token;
  text: string;
}

function label([header = [], ...rows]: Cell[][]): void {
  const isWide = (row: Cell[]): boolean => row.map(({ text }) => text).join("").length > narrowRow;
  if (header.length < 3 || ![header, ...rows].some(isWide)) return;
  for (const row of rows) {
    for (const [column, { open }] of row.entries()) {
      open.attrSet("data-label", header[column]?.text ?? "");
    }
  }
}

/** Gives each cell of a wide table its column's heading, so that a phone can show rows as cards. */
export function labelledCells(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push("labelled-cells", ({ tokens }) => {
    let rows: Cell[][] = [];
    for (const [index, token] of tokens.entries()) {
      if (token.type === "table_open") rows = [];
      else if (token.type === "tr_open") rows.push([]);
      else if (token.type === "table_close") label(rows);
      else if (token.type === "th_open" || token.type === "td_open") {
        const parts = tokens[index + 1]?.children ?? [];
        rows.at(-1)?.push({ open: token, text: parts.map(({ content }) => content).join("") });
      }
    }
  });
}
