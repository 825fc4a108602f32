import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Application, normalizePath, PageEvent, type TypeDocOptions } from "typedoc";
import { load, type PluginOptions } from "typedoc-plugin-markdown";
import type { Package } from "../../../tooling/src/workspace.ts";
import { cacheDir, type Page } from "./layout.ts";

const style: PluginOptions = {
  hideBreadcrumbs: true,
  hidePageHeader: true,
  pageTitleTemplates: { module: "{name}" },
  expandObjects: true,
  expandParameters: true,
  parametersFormat: "table",
  interfacePropertiesFormat: "table",
  typeDeclarationFormat: "table",
  sanitizeComments: true,
  // Links then need not guess how VitePress numbers headings of one name.
  useHTMLAnchors: true,
  anchorPrefix: "api-",
};

/** Sections that only repeat the signature above them, and would push the example out of sight. */
const repetitions: readonly RegExp[] = [
  /^#+ Type Parameters\n\n\| Type Parameter \|\n(\|.*\n)+\n/gm,
  /^#+ Parameters\n\n(?!.*Description)(\|.*\n)+\n/gm,
  /^#+ Returns\n\n.+\n(?=\n(#|\*\*\*|<a id)|(?![\s\S]))/gm,
];

function writeTsconfig(files: string[]): string {
  const path = join(cacheDir, "tsconfig.json");
  mkdirSync(cacheDir, { recursive: true });
  const config = { extends: "../../tooling/presets/tsconfig.base.json", files, include: [] };
  writeFileSync(path, JSON.stringify(config));
  return path;
}

/** Has TypeDoc write a page for each entry point, from the declarations that users install. */
export async function writeReference(packages: readonly Package[]): Promise<Page[]> {
  const specifiers = new Map<string, string>(
    packages.flatMap(({ dir, entries }) =>
      entries.map(({ name, specifier }) => [
        normalizePath(join(dir, `dist/${name}.d.ts`)),
        specifier,
      ]),
    ),
  );
  const entryPoints = [...specifiers.keys()];
  const options: TypeDocOptions = {
    ...style,
    plugin: [load],
    entryPoints,
    tsconfig: writeTsconfig(entryPoints),
    out: join(cacheDir, "reference"),
    router: "module",
    name: "borrowkit",
    readme: "none",
    groupOrder: ["Functions", "Classes", "Variables", "*"],
    disableSources: true,
    excludeExternals: true,
    skipErrorChecking: true,
    validation: { notExported: false },
    logLevel: "Warn",
  };
  const app = await Application.bootstrapWithPlugins(options);
  const project = await app.convert();
  if (!project) throw new Error("TypeDoc could not read the packages; are they built?");
  for (const module of project.children ?? []) {
    const file = project.getSymbolIdFromReflection(module)?.fileName;
    module.name = specifiers.get(file ?? "") ?? module.name;
  }

  const pages: Page[] = [];
  app.renderer.on(PageEvent.END, (output) => {
    const { model, filename: source, contents = "" } = output;
    output.contents = repetitions.reduce((text, section) => text.replace(section, ""), contents);
    const title = model.name.replace("@borrowkit/", "");
    if (model !== project) pages.push({ name: `api-${title.replace("/", "-")}`, title, source });
  });
  await app.generateOutputs(project);
  if (app.logger.hasErrors()) throw new Error("TypeDoc could not write the reference");
  return pages.sort((a, b) => a.title.localeCompare(b.title));
}
