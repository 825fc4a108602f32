import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import ts from "typescript";
import { withAssertions } from "../docs/assertions.ts";
import { type Example, fromMarkdown, fromTsDoc } from "../docs/extract.ts";
import { type Package, pagesOf, root, sourceFiles, toolingDir } from "../workspace.ts";

/** A smoke test or an example, as a TypeScript module whose default export runs it. */
export interface Case {
  /** Where it is written, such as `packages/iter/README.md:12`. */
  name: string;
  code: string;
}

/** What only Node has. A relative import is a worker's file. */
const nodeApi = /(from |import\()"(node:|\.|[^"]+\/node")|\b(process|Buffer|import\.meta)\.\w/;

/** Other libraries that examples use, and that run on every host. */
export const libraries: string[] = [
  "@noble/hashes@2.5.1",
  "mdast-util-from-markdown@2.1.0",
  "mdast-util-to-markdown@2.2.6",
  "valibot@1.6.0",
  "zod@4.6.7",
];

function importsOnlyInstalled(code: string): boolean {
  const names = Array.from(
    code.matchAll(/^(?:import(?! type)|\}).* from "(@[^/]+\/[^/"]+|[^/"]+)/gm),
  );
  return names.every(
    ([, name]) =>
      name?.startsWith("@borrowkit/") || libraries.some((it) => it.startsWith(`${name}@`)),
  );
}

function smokeCases({ dir, entries }: Package): Case[] {
  return entries
    .filter(({ name }) => name !== "node")
    .map(({ name }) => join(dir, `smoke/${name}.ts`))
    .map((file) => ({
      name: relative(root, file),
      code: `${readFileSync(file, "utf8")}
        import { runSmokeTest } from "./runner.js";
        export default () => runSmokeTest(smoke);`,
    }));
}

/** A minifier renames an example's classes, so a message is checked up to the first of them. */
function withoutClassNames(code: string): string {
  const names = Array.from(code.matchAll(/\bclass (\w+)/g), ([, name]) => name).join("|");
  const claim = new RegExp(`(// throws \\w+: .*?)\\b(${names})\\b.*`, "g");
  return names ? code.replace(claim, "$1…") : code;
}

/** Moves an example into a function, since few of the hosts have top-level `await`. */
export function exampleCase(example: Example): Case {
  const checked = withAssertions({ ...example, code: withoutClassNames(example.code) }).replace(
    'import $assert from "node:assert/strict"',
    'import { assert as $assert } from "./runner.js"',
  );
  const { statements } = ts.createSourceFile(example.path, checked, ts.ScriptTarget.Latest, true);
  const imports = statements.filter(ts.isImportDeclaration).map((node) => node.getText());
  const body = statements
    .filter((node) => !ts.isImportDeclaration(node) && !ts.isModuleDeclaration(node))
    .map((node) => node.getText().replace(/^export (default )?/, ""))
    .join("\n");
  const keyword = /\bawait\b/.test(body) ? "async function" : "function";
  return {
    name: `${example.path}:${example.line}`,
    code: `${imports.join("\n")}\nexport default ${keyword} () {\n${body}\n}`,
  };
}

/** The smoke tests of `packages`, and every example in the manuals that needs no Node API. */
export function casesOf(packages: readonly Package[]): Case[] {
  const pages = [
    join(root, "README.md"),
    ...readdirSync(join(root, "docs")).map((page) => join(root, "docs", page)),
    ...packages.flatMap((pkg) => pagesOf(pkg).map((page) => join(pkg.dir, page))),
    join(toolingDir, "src/builds/hazards.md"),
  ].filter((page) => page.endsWith(".md"));
  const examples = [...pages, ...packages.flatMap(sourceFiles)]
    .flatMap((file) => {
      const extract = file.endsWith(".md") ? fromMarkdown : fromTsDoc;
      return extract(relative(root, file), readFileSync(file, "utf8"));
    })
    .filter(({ code, moduleName }) => !moduleName && !nodeApi.test(code))
    .filter(({ code }) => importsOnlyInstalled(code));
  return [...packages.flatMap(smokeCases), ...examples.map(exampleCase)];
}
