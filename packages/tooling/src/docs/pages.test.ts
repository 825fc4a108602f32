import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderIn, withScratch } from "../scratch.ts";
import { pageProblems } from "./pages.ts";

test.each([
  ["[a](docs/a.md#top) [b](#api) [c](https://example.com) `list[0](x)`", "[up](../README.md)", []],
  [
    "[a](docs/a.md)",
    "![chart](chart.svg)",
    ["docs/a.md: links to docs/chart.svg, which does not exist"],
  ],
  ["No link.", "", ["README.md: needs a link to docs/a.md"]],
  [
    `[a](docs/a.md)${" word".repeat(1300)}`,
    "",
    ["README.md: has 1301 words; move some to a guide in docs/"],
  ],
])("checks a README and its guide: case %#", (readme, guide, problems) =>
  withScratch((dir) => {
    writeFileSync(join(dir, "README.md"), readme);
    writeFileSync(join(folderIn(dir, "docs"), "a.md"), guide);
    expect(pageProblems({ dir })).toEqual(problems);
  }),
);
