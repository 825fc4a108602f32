import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderIn, withScratch } from "../scratch.ts";
import { missingExamples } from "./completeness.ts";

test("asks for an example on each function and class, and on nothing else", () =>
  withScratch(async (dir) => {
    const files = {
      "index.js": `export function shown() {} export function bare() {} export class Bare {}
        export const arrow = () => {}, limit = 1; export class Shared {}`,
      "chunk.d.ts": "/** @example new Shared() */ declare class Shared {} export { Shared as S };",
      "index.d.ts": `export { S as Shared } from "./chunk.js";
        /** @example shown() */ declare function shown(): void;
        declare function shown(again: true): void;
        /** Only words. */ declare function bare(): void;
        declare class Bare { /** @example new Bare().method() */ method(): void }
        declare const arrow: () => void, limit: number;
        interface Options {}
        export { shown, bare, Bare, arrow, limit, type Options };`,
    };
    for (const [name, text] of Object.entries(files)) {
      writeFileSync(join(folderIn(dir, "dist"), name), text);
    }
    const problems = await missingExamples({ dir, entries: [{ name: "index", specifier: "a" }] });
    expect(problems.map((problem) => problem.split(" ")[1]).sort()).toEqual([
      "Bare",
      "arrow",
      "bare",
    ]);
  }));
