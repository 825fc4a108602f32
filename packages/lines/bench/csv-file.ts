import { existsSync, mkdirSync, renameSync, writeFileSync } from "node:fs";

/**
 * Which fields are in quotes: a name in one row of five and a note in one of fifty, a name in every
 * row and a note in one of five, or all.
 */
export type Quoting = "some" | "rows" | "all";

function rowAt(index: number, quoting: Quoting): string[] {
  const [nameEvery, noteEvery] = quoting === "rows" ? [1, 5] : [5, 50];
  return [
    String(index),
    index % nameEvery ? `user${(index * 7919) % 10_007}` : `Berg, Anna ${index % 101}`,
    `2024-0${1 + (index % 9)}-${10 + (index % 19)}`,
    String((index * 31) % 5000),
    ["Oslo", "Lisbon", "Buenos Aires"][index % 3] as string,
    `/catalogue/item/${index % 997}`,
    index % noteEvery ? "none" : 'said "soon"\nand left',
    index % 11 ? "paid" : "open",
  ];
}

/** The path of a table with a header and eight columns, written unless it exists. */
export function csvFile(rows: number, quoting: Quoting = "some"): string {
  const path = `.cache/tables/${rows}-${quoting}.csv`;
  if (existsSync(path)) return path;
  const write = (field: string): string =>
    quoting === "all" || /[",\n]/.test(field) ? `"${field.replaceAll('"', '""')}"` : field;
  const header = ["id", "name", "date", "amount", "city", "page", "note", "status"];
  const table = [header, ...Array.from({ length: rows }, (_, index) => rowAt(index, quoting))];
  mkdirSync(".cache/tables", { recursive: true });
  writeFileSync(`${path}.part`, table.map((row) => `${row.map(write).join(",")}\n`).join(""));
  renameSync(`${path}.part`, path);
  return path;
}
