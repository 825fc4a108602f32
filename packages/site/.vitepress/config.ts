import { slug } from "github-slugger";
import { defineConfig } from "vitepress";
import { conceptPackages } from "../../tooling/src/workspace.ts";
import { bundleLanguageWorker } from "../src/language/bundle.ts";
import { checkLinks } from "../src/pages/check-links.ts";
import { homeSettings, inReadmeOrder } from "../src/pages/home.ts";
import { cacheDir, guides, legalPages, manual, pagesDir, writePages } from "../src/pages/layout.ts";
import { repositoryLinks } from "../src/pages/links.ts";
import { menuItem, sidebars } from "../src/pages/menus.ts";
import { playgroundLinks } from "../src/pages/playground-links.ts";
import { placeholderBase, relocate } from "../src/pages/relocate.ts";
import { labelledCells } from "../src/pages/tables.ts";
import { portableEntries, writeModuleTable } from "../src/playground/module-table.ts";
import { referenceLinks } from "../src/reference/links.ts";
import { ownExports } from "../src/reference/pages.ts";
import { writeReference } from "../src/reference/write.ts";

const packages = inReadmeOrder(conceptPackages());
const entries = portableEntries(packages);
const general = guides();
const manuals = packages.map(manual);
const reference = await writeReference(packages);
const languageWorker = await bundleLanguageWorker([...entries.values()]);
const pages = [
  ...general,
  ...legalPages,
  ...manuals.flatMap((manual) => [manual, ...manual.guides]),
  ...reference.flatMap((entry) => [entry, ...ownExports(entry)]),
];
writePages(pages, homeSettings(packages));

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
        referenceLinks(markdown, manuals, reference);
        labelledCells(markdown);
      },
    },
    themeConfig: {
      nav: [
        { text: "Overview", link: "/overview" },
        { text: "Packages", items: manuals.map(menuItem) },
        { text: "Playground", link: "/playground" },
      ],
      sidebar: sidebars(general, manuals, reference),
      outline: [2, 3],
      search: { provider: "local" },
    },
    // Imports an image when serving too. Its plain address would lie outside the pages' folder.
    vue: { template: { transformAssetUrls: { base: null } } },
    vite: {
      resolve: {
        alias: {
          "virtual:packages": writeModuleTable(entries, cacheDir),
          "virtual:language-worker": `${languageWorker}?url`,
        },
      },
      // The playground prints the names of classes and functions.
      esbuild: { keepNames: true },
      build: { target: "es2022", chunkSizeWarningLimit: 2000 },
      // Found only once the playground runs, these would make the server reload it.
      optimizeDeps: {
        include: [
          ...["acorn", "acorn-walk", "node-inspect-extracted", "sucrase", "codemirror", "comlink"],
          ...["autocomplete", "lang-javascript", "lint", "state", "theme-one-dark", "view"].map(
            (name) => `@codemirror/${name}`,
          ),
        ],
      },
    },
  });
