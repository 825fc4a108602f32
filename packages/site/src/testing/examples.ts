import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { codeIn } from "../playground/address.ts";
import { dist } from "./visit.ts";

/** The code of each example that the built site offers to open in the playground. */
export function offeredExamples(): string[] {
  const hashes = readdirSync(dist)
    .filter((name) => name.endsWith(".html"))
    .flatMap((name) => readFileSync(join(dist, name), "utf8").match(/#code=[^"]+/g) ?? []);
  return [...new Set(hashes)].map((hash) => codeIn(hash) as string);
}
