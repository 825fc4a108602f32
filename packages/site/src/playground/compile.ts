import { type AnyNode, parse } from "acorn";
import { full } from "acorn-walk";
import { transform } from "sucrase";

/** Rewrites a statement to report the outcome that the comment after it speaks of. */
function reporting(node: AnyNode, code: string, comment: string): string | undefined {
  const text = ({ start, end }: AnyNode): string => code.slice(start, end);
  const line = node.loc?.start.line;
  if (node.type !== "ExpressionStatement" && node.type !== "VariableDeclaration") return undefined;
  if (comment === "throws") {
    return `try { ${text(node)} } catch (error) { $threw(${line}, error); }`;
  }
  if (node.type === "ExpressionStatement") return `$result(${line}, (${text(node.expression)}));`;
  return `${text(node)}; $result(${line}, ${text(node.declarations[0]?.id as AnyNode)});`;
}

/**
 * Turns a TypeScript module into the body of an async function. The body calls `require` for an
 * import, `$result(line, value)` for a `// =>` comment and `$threw(line, error)` for `// throws`.
 */
export function compile(source: string): string {
  // Sucrase keeps comments, and keeps every statement on its line.
  const { code } = transform(source, {
    transforms: ["typescript", "imports"],
    disableESTransforms: true,
  });
  const options = { ecmaVersion: "latest", sourceType: "module", locations: true } as const;
  const commentAt = /\s*\/\/ ?(=>|throws\b)/y;
  let output = "";
  let copied = 0;
  full(parse(code, options), (node) => {
    commentAt.lastIndex = node.end;
    const comment = commentAt.exec(code)?.[1];
    // Inner statements come first, and one that holds a rewritten statement is left as it is.
    const replacement = comment && node.start >= copied && reporting(node, code, comment);
    if (!replacement) return;
    output += code.slice(copied, node.start) + replacement;
    copied = node.end;
  });
  return output + code.slice(copied);
}
