import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { type Package, root } from "../../../tooling/src/workspace.ts";

/** This package's folder. */
export const siteDir: string = join(root, "packages/site");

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
  /** A class for the style sheet to know it by. */
  pageClass?: string;
}

/** A package's README, and the guides in its `docs`. */
export interface Manual extends Page {
  guides: Page[];
}

/** Sorts `items` by where `place` finds each in a text. Those that it does not find come last. */
export function inOrderOf<T>(items: readonly T[], place: (item: T) => number): T[] {
  const rank = (item: T): number => (place(item) < 0 ? Number.MAX_SAFE_INTEGER : place(item));
  return items.toSorted((a, b) => rank(a) - rank(b));
}

/** The pages in the `docs` beside a README, in the order that the README lists them. */
function docsBeside(dir: string, prefix: string): Page[] {
  const docs = join(dir, "docs");
  if (!existsSync(docs)) return [];
  const readme = readFileSync(join(dir, "README.md"), "utf8");
  // A list or table of guides gives the order of reading better than a mention in passing does.
  const listed = readme.match(/^(?:[-|]|\d+\.) \[.*?\]\(docs\/[^#)]+\)/gm) ?? [];
  const links = listed.join("\n") + readme;
  const files = readdirSync(docs).filter((file) => file.endsWith(".md"));
  return inOrderOf(files, (file) => links.indexOf(`(docs/${file}`)).map((file) => {
    const [topic, source] = [basename(file, ".md"), join(docs, file)];
    const heading = /^# (.+)/.exec(readFileSync(source, "utf8"))?.[1];
    return { name: prefix + topic, title: heading?.replaceAll("`", "") ?? topic, source };
  });
}

/** The repository's README, and every page in `docs`. */
export function guides(): Page[] {
  const overview = { name: "overview", title: "Overview", source: join(root, "README.md") };
  return [overview, ...docsBeside(root, "")];
}

/** The README and the guides of a package. */
export function manual({ name, dir }: Pick<Package, "name" | "dir">): Manual {
  return { name, title: name, source: join(dir, "README.md"), guides: docsBeside(dir, `${name}-`) };
}

/** The pages that others link to, and no menu lists. */
export const legalPages: readonly Page[] = [
  { name: "licence", title: "Licence", source: join(root, "LICENSE") },
  { name: "security", title: "Security policy", source: join(root, ".github/SECURITY.md") },
];

function include(source: string): string {
  return `<!--@include: ${relative(pagesDir, source)}-->`;
}

/** Gives VitePress a file for each page, which only includes its source. */
export function writePages(pages: readonly Page[], homeSettings: object): void {
  rmSync(pagesDir, { recursive: true, force: true });
  mkdirSync(pagesDir, { recursive: true });
  // JSON is valid as front matter, and the flag refuses a second page of one name.
  const write = (name: string, settings: object, text: string): void =>
    writeFileSync(
      join(pagesDir, `${name}.md`),
      `---\n${JSON.stringify(settings)}\n---\n\n${text}\n`,
      {
        flag: "wx",
      },
    );
  // Without `v-pre`, Vue would evaluate any `{{ }}` in the text.
  for (const { name, source, pageClass } of pages)
    write(name, { pageClass }, `<div v-pre>\n\n${include(source)}\n\n</div>`);
  write("index", homeSettings, include(join(siteDir, "home.md")));
  write("playground", { layout: "page", sidebar: false }, include(join(siteDir, "playground.md")));
}
