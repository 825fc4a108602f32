import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { withScratch } from "../../../tooling/src/scratch.ts";
import { manual } from "./layout.ts";

test.each([
  ["See [C](docs/c.md#part), then [B](docs/b.md).", ["c", "b", "a"]],
  ["See [B](docs/b.md).\n\n- [C](docs/c.md)\n- [B](docs/b.md): more", ["c", "b", "a"]],
  ["See [A](docs/a.md).\n\n| [B](docs/b.md) | more |\n| [A](docs/a.md) | more |", ["b", "a", "c"]],
])("orders the guides of the README %j", (readme, topics) =>
  withScratch((dir) => {
    writeFileSync(join(dir, "README.md"), readme);
    expect(manual({ name: "x", dir }).guides).toEqual([]);

    mkdirSync(join(dir, "docs"));
    for (const topic of topics) writeFileSync(join(dir, `docs/${topic}.md`), `# On \`${topic}\`\n`);
    expect(manual({ name: "x", dir }).guides).toMatchObject(
      topics.map((topic) => ({ name: `x-${topic}`, title: `On ${topic}` })),
    );
  }),
);
