import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Package, readJson, root } from "../../../tooling/src/workspace.ts";
import { inOrderOf } from "./layout.ts";
import { asHtml } from "./menus.ts";

/** The packages in the order of the table in the repository's README. */
export function inReadmeOrder(packages: readonly Package[]): Package[] {
  const readme = readFileSync(join(root, "README.md"), "utf8");
  return inOrderOf(packages, ({ name }) => readme.indexOf(`(packages/${name})`));
}

/** The top of the home page, with a card for each package. `home.md` follows it. */
export function homeSettings(packages: readonly Package[]): object {
  return {
    layout: "home",
    hero: {
      name: "borrowkit",
      text: "Rust's ownership idioms for JavaScript",
      tagline:
        "Look ahead without losing an item, copy only when you write, and build in steps with " +
        "the compiler checking. Small TypeScript packages that you install one at a time.",
      actions: [
        { text: "Get started", link: "/overview" },
        { text: "Playground", link: "/playground", theme: "alt" },
        { text: "Speed", link: "/performance", theme: "alt" },
      ],
    },
    features: packages.map(({ name, dir }) => ({
      title: name,
      details: asHtml(readJson<{ description: string }>(join(dir, "package.json")).description),
      link: `/${name}`,
    })),
  };
}
