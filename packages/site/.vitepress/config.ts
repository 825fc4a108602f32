import { slug } from "github-slugger";
import { type DefaultTheme, defineConfig } from "vitepress";
import { conceptPackages } from "../../tooling/src/workspace.ts";
import { checkLinks } from "../src/pages/check-links.ts";
import { cacheDir, guides, manuals, type Page, pagesDir, writePages } from "../src/pages/layout.ts";
import { repositoryLinks } from "../src/pages/links.ts";
import { playgroundLinks } from "../src/pages/playground-links.ts";
import { writeReference } from "../src/pages/reference.ts";
import { placeholderBase, relocate } from "../src/pages/relocate.ts";
import { portableEntries, writeModuleTable } from "../src/playground/module-table.ts";

const packages = conceptPackages();
const entries = portableEntries(packages);
const sections = {
  Guide: guides(),
  Packages: manuals(packages),
  "API reference": await writeReference(packages),
};
const pages = writePages(Object.values(sections).flat());

function item({ name, title }: Page): DefaultTheme.SidebarItem & DefaultTheme.NavItemWithLink {
  return { text: title, link: name === "index" ? "/" : `/${name}` };
}

export default ({ command }: { command: string }): unknown =>
  defineConfig({
    title: "borrowkit",
    description: "Rust's ownership idioms for JavaScript, one small package per concept",
    // An empty icon, so that the browser does not ask for one outside the site's folder.
    head: [["link", { rel: "icon", href: "data:," }]],
    srcDir: pagesDir,
    outDir: "dist",
    cacheDir: `${cacheDir}/vite`,
    base: command === "build" ? placeholderBase : "/",
    // Moves the site's data out of each page and into a script, where `relocate` can reach it.
    metaChunk: true,
    buildEnd({ outDir }): void {
      relocate(outDir);
      checkLinks(outDir);
    },
    markdown: {
      // The pages are read on GitHub and npm too: anchors are the same, and braces are plain text.
      anchor: { slugify: slug },
      attrs: { disable: true },
      config(markdown): void {
        repositoryLinks(markdown, pages);
        playgroundLinks(markdown, [...entries.keys()]);
      },
    },
    themeConfig: {
      nav: [
        { text: "Packages", items: sections.Packages.map(item) },
        { text: "Playground", link: "/playground" },
      ],
      sidebar: Object.entries(sections).map(([text, list]) => ({
        text,
        items: list.map(item),
        collapsed: text === "API reference",
      })),
      outline: [2, 3],
      search: { provider: "local" },
    },
    // Imports an image when serving too. Its plain address would lie outside the pages' folder.
    vue: { template: { transformAssetUrls: { base: null } } },
    vite: {
      resolve: { alias: { "virtual:packages": writeModuleTable(entries, cacheDir) } },
      // The playground prints the names of classes and functions.
      esbuild: { keepNames: true },
      build: { target: "es2022", chunkSizeWarningLimit: 2000 },
      // Found only once the playground runs, these would make the server reload it.
      optimizeDeps: {
        include: [
          ...["acorn", "acorn-walk", "node-inspect-extracted", "sucrase", "codemirror"],
          ...["lang-javascript", "state", "theme-one-dark", "view"].map(
            (name) => `@codemirror/${name}`,
          ),
        ],
      },
    },
  });
