import ts from "typescript";
import type { MarkdownRenderer } from "vitepress";
import { hashFor } from "../playground/address.ts";

const nodeGlobals = new Set(["Buffer", "global", "process", "require", "setImmediate"]);

/** Says whether an example needs no Node API, and no module but those in `specifiers`. */
export function runsInPlayground(code: string, specifiers: readonly string[]): boolean {
  const { importedFiles } = ts.preProcessFile(code);
  if (!importedFiles.every(({ fileName }) => specifiers.includes(fileName))) return false;

  const used = new Set<string>();
  const declared = new Set<string>();
  const visit = (node: ts.Node): void => {
    if (ts.isMetaProperty(node)) used.add(node.getText());
    if (ts.isIdentifier(node)) {
      const parent = node.parent as ts.NamedDeclaration;
      const isVariable = [ts.isVariableDeclaration, ts.isFunctionDeclaration, ts.isParameter];
      if (parent.name !== node) used.add(node.text);
      else if (isVariable.some((is) => is(parent))) declared.add(node.text);
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true));
  // An example uses `import.meta` to find a file beside it.
  if (used.has("import.meta")) return false;
  return [...used].every((name) => !nodeGlobals.has(name) || declared.has(name));
}

/** An example marks a deliberate compile error with a comment that would hide it in the editor. */
function showingErrors(code: string): string {
  return code.replaceAll("// @ts-expect-error", "// Compile error");
}

/** Puts a link to the playground under each example that can run there. */
export function playgroundLinks(markdown: MarkdownRenderer, specifiers: readonly string[]): void {
  markdown.core.ruler.push("playground-links", (state) => {
    state.tokens = state.tokens.flatMap((token) => {
      // A block with a title is a module for other examples to load.
      const isExample = token.type === "fence" && token.info === "ts";
      if (!isExample || !runsInPlayground(token.content, specifiers)) return [token];
      const link = new state.Token("html_block", "", 0);
      const href = `./playground.html${hashFor(showingErrors(token.content))}`;
      link.content = `<a class="open-in-playground" href="${href}">Open in the playground</a>\n`;
      return [token, link];
    });
  });
}
