import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  Application,
  type Context,
  Converter,
  type DeclarationReflection,
  normalizePath,
  PageEvent,
  type Reflection,
  ReflectionKind,
  type TypeDocOptions,
} from "typedoc";
import { load, type PluginOptions } from "typedoc-plugin-markdown";
import type { Package } from "../../../tooling/src/workspace.ts";
import { cacheDir, type Page } from "../pages/layout.ts";
import { hideHelperTypes, omitted } from "./helper-types.ts";
import { type EntryPage, type ExportPage, exportPrefix } from "./pages.ts";

const style: PluginOptions = {
  hideBreadcrumbs: true,
  hidePageHeader: true,
  pageTitleTemplates: { module: "{name}", member: "{name}" },
  expandObjects: true,
  expandParameters: true,
  indexFormat: "table",
  parametersFormat: "table",
  interfacePropertiesFormat: "table",
  classPropertiesFormat: "table",
  typeDeclarationFormat: "table",
  tableColumnSettings: { hideInherited: true, hideModifiers: true, hideOverrides: true },
  sanitizeComments: true,
  // Links then need not guess how VitePress numbers headings of one name.
  useHTMLAnchors: true,
  anchorPrefix: "api-",
};

/** Sections that only repeat the signature above them, and headings that say nothing. */
const repetitions: readonly RegExp[] = [
  /^#+ (Type )?Parameters\n\n(?!.*Description)(\|.*\n)+\n?/gm,
  /^#+ Returns\n\n.+\n(?=\n(#|\*\*\*|<a id)|(?![\s\S]))/gm,
  /^#+ (Inherited from|Overrides|Implementation of)\n\n.+\n/gm,
  /^#+ (Call Signature|Examples?)\n\n/gm,
];

const omissionNote = `*In a type, ${omitted} stands for a part that is left out here. An editor shows it in full.*`;

function writeTsconfig(files: string[]): string {
  const path = join(cacheDir, "tsconfig.json");
  mkdirSync(cacheDir, { recursive: true });
  const config = { extends: "../../tooling/presets/tsconfig.base.json", files, include: [] };
  writeFileSync(path, JSON.stringify(config));
  return path;
}

function isOnPageOfBase({ name, flags, parent }: Reflection): boolean {
  const bases = (parent as DeclarationReflection).extendedTypes ?? [];
  const hasIt = bases.some(
    (base) => base.type === "reference" && base.reflection?.getChildByName([name]),
  );
  return flags.isInherited && hasIt;
}

/** Drops the members that another page describes, and those that exist only as types. */
function dropSpareMembers({ project }: Context): void {
  const spare = project
    .getReflectionsByKind(ReflectionKind.SomeMember)
    .filter((member) => member.name.startsWith("~") || isOnPageOfBase(member));
  for (const member of spare) project.removeReflection(member);
}

function tidy(markdown: string, model: Reflection): string {
  const text = repetitions
    .reduce((rest, section) => rest.replace(section, ""), markdown)
    // As headings, these would seem to cover the example and the overloads that follow.
    .replace(/^#+ (Throws|Returns|(?:Type )?Parameters)$/gm, "**$1**");
  if (!model.parent?.kindOf(ReflectionKind.Module)) return text;
  const origin = `From [\`${model.parent.name}\`](../README.md).`;
  const note = /^[>|].*…/m.test(text) ? `\n${omissionNote}\n` : "";
  return text.replace("\n", `\n\n${origin}\n`) + note;
}

function pageName(model: Reflection): string {
  if (model.kindOf(ReflectionKind.Module)) {
    return model.name.replace("@borrowkit/", "api-").replace("/", "-");
  }
  // With the kind, `iter` and `Iter` differ where file names ignore case.
  const kind = ReflectionKind[model.kind].toLowerCase();
  return `${exportPrefix(pageName(model.parent as Reflection))}${kind}-${model.name}`;
}

/** Has TypeDoc write a page for each entry point and export, from the built declarations. */
export async function writeReference(packages: readonly Package[]): Promise<EntryPage[]> {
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
    router: "member",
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
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, dropSpareMembers);
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, hideHelperTypes);
  const project = await app.convert();
  if (!project) throw new Error("TypeDoc could not read the packages; are they built?");
  const modules = project.children ?? [];
  for (const module of modules) {
    const file = project.getSymbolIdFromReflection(module)?.fileName;
    module.name = specifiers.get(file ?? "") ?? module.name;
  }

  const sources = new Map<unknown, string>();
  app.renderer.on(PageEvent.END, (output) => {
    output.contents = tidy(output.contents ?? "", output.model as Reflection);
    sources.set(output.model, output.filename);
  });
  await app.generateOutputs(project);
  if (app.logger.hasErrors()) throw new Error("TypeDoc could not write the reference");

  function page(model: Reflection): Page {
    const source = sources.get(model) as string;
    return { name: pageName(model), title: model.name, source, pageClass: "reference" };
  }

  function exportPage(model: Reflection): ExportPage {
    // What two entry points export has its page under one of them.
    const target = model.isReference() ? model.getTargetReflectionDeep() : model;
    return { ...page(target), title: model.name, group: ReflectionKind.pluralString(target.kind) };
  }

  return modules.map((module) => ({
    ...page(module),
    exports: (module.groups ?? []).flatMap(({ children }) => children.map(exportPage)),
  }));
}
