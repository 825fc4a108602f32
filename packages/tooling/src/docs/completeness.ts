import { join } from "node:path";
import { pathToFileURL } from "node:url";
import ts from "typescript";
import type { Package } from "../workspace.ts";

/** The exports of a declaration file that have an `@example`, or say that they do nothing. */
function namesWithExample(declarations: string): string[] {
  const program = ts.createProgram([declarations], { noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(declarations) as ts.Node);
  const hasExample = (exported: ts.Symbol): boolean => {
    const symbol =
      exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const summary = ts.displayPartsToString(symbol.getDocumentationComment(checker));
    return (
      summary.startsWith("Does nothing") ||
      symbol.getJsDocTags(checker).some(({ name }) => name === "example")
    );
  };
  return (module ? checker.getExportsOfModule(module) : [])
    .filter(hasExample)
    .map(({ name }) => name);
}

/** Lists the built package's functions and classes that have no `@example`. */
export async function missingExamples({ dir, entries }: Package): Promise<string[]> {
  const problems: string[] = [];
  for (const { name, specifier } of entries) {
    const built = join(dir, "dist", name);
    const documented = namesWithExample(`${built}.d.ts`);
    for (const [key, value] of Object.entries(await import(pathToFileURL(`${built}.js`).href))) {
      if (typeof value === "function" && !documented.includes(key)) {
        problems.push(`${specifier}: ${key} needs an @example in its TSDoc`);
      }
    }
  }
  return problems;
}
