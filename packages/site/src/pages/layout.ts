import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { type Package, root } from "../../../tooling/src/workspace.ts";

const siteDir = join(root, "packages/site");

/** Where everything that is generated for VitePress goes. */
export const cacheDir: string = join(siteDir, ".cache");

/** The folder that VitePress reads. It is flat, so one relative link suits every page. */
export const pagesDir: string = join(cacheDir, "pages");

/** A page of the site. */
export interface Page {
  /** Its address, without `.html`. */
  name: string;
  title: string;
  /** The Markdown file that it shows. */
  source: string;
}

/** The repository's README, and every page in `docs`. */
export function guides(): Page[] {
  const overview = { name: "index", title: "Overview", source: join(root, "README.md") };
  const readme = readFileSync(overview.source, "utf8");
  const position = (file: string): number => readme.lastIndexOf(`docs/${file}`);
  const docs = readdirSync(join(root, "docs"))
    .filter((file) => file.endsWith(".md"))
    // The README ends with a table of them, in the order of reading.
    .sort((a, b) => position(a) - position(b))
    .map((file): Page => {
      const [name, source] = [basename(file, ".md"), join(root, "docs", file)];
      return { name, title: /^# (.+)/.exec(readFileSync(source, "utf8"))?.[1] ?? name, source };
    });
  return [overview, ...docs];
}

/** The README of each package. */
export function manuals(packages: readonly Package[]): Page[] {
  return packages.map(({ name, dir }) => ({ name, title: name, source: join(dir, "README.md") }));
}

function include(source: string): string {
  return `<!--@include: ${relative(pagesDir, source)}-->`;
}

/** Gives VitePress a file for each page, which only includes its source. Returns every page. */
export function writePages(listed: readonly Page[]): Page[] {
  const pages = [
    ...listed,
    { name: "licence", title: "Licence", source: join(root, "LICENSE") },
    { name: "security", title: "Security policy", source: join(root, ".github/SECURITY.md") },
  ];
  rmSync(pagesDir, { recursive: true, force: true });
  mkdirSync(pagesDir, { recursive: true });
  // The flag refuses a second page of one name.
  const write = (name: string, text: string): void =>
    writeFileSync(join(pagesDir, `${name}.md`), text, { flag: "wx" });
  // Without `v-pre`, Vue would evaluate any `{{ }}` in the text.
  for (const { name, source } of pages)
    write(name, `<div v-pre>\n\n${include(source)}\n\n</div>\n`);
  const playground = include(join(siteDir, "playground.md"));
  write("playground", `---\nlayout: page\nsidebar: false\n---\n\n${playground}\n`);
  return pages;
}
