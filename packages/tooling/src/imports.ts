import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import ts from "typescript";

function specifierOf(node: ts.Node): ts.Node | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) {
    return node.argument.literal;
  }
  if (!ts.isCallExpression(node)) return undefined;
  const callee = node.expression;
  const isRequire = ts.isIdentifier(callee) && /^_*require$/.test(callee.text);
  return isRequire || callee.kind === ts.SyntaxKind.ImportKeyword ? node.arguments[0] : undefined;
}

/** What a file of source, built code or declarations imports, its types included. */
export function importsOf(file: string): string[] {
  const specifiers = new Set<string>();
  // A full parse, because a quote in a regular expression derails TypeScript's quick scan.
  const visit = (node: ts.Node): void => {
    const specifier = specifierOf(node);
    if (specifier && ts.isStringLiteralLike(specifier)) specifiers.add(specifier.text);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest));
  return [...specifiers];
}

/** Every file that importing `entryFiles` loads. */
export function reachableFrom(entryFiles: string[]): Set<string> {
  const files = new Set(entryFiles);
  for (const file of files) {
    for (const specifier of importsOf(file)) {
      if (specifier.startsWith(".")) files.add(resolve(dirname(file), specifier));
    }
  }
  return files;
}
