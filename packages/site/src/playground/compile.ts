import { type AnyNode, parse } from "acorn";
import { full } from "acorn-walk";
import { transform } from "sucrase";

const options = { ecmaVersion: "latest", sourceType: "module", locations: true } as const;

/** Rewrites a statement to report the outcome that the comment after it speaks of. */
function reporting(node: AnyNode, code: string, comment: string): string | undefined {
  const text = ({ start, end }: AnyNode): string => code.slice(start, end);
  const line = node.loc?.start.line;
  if (node.type !== "ExpressionStatement" && node.type !== "VariableDeclaration") return undefined;
  if (comment === "throws") {
    return `try { ${text(node)} } catch (error) { $threw(${line}, error); }`;
  }
  if (node.type === "ExpressionStatement") {
    return `$result(${line}, (${text(node).replace(/;$/, "")}));`;
  }
  const declared = text(node.declarations[0]?.id as AnyNode).replaceAll("\n", " ");
  return `${text(node)}; $result(${line}, ${declared});`;
}

function withResults(code: string): string {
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

function withProgress(code: string): string {
  return parse(code, options).body.reduceRight(
    (text, { start, loc }) =>
      `${text.slice(0, start)};$reached(${loc?.start.line});${text.slice(start)}`,
    code,
  );
}

/**
 * Turns a TypeScript module into the body of an async function, with every statement on its line.
 * The body calls `require` for an import, `$reached(line)` before each outermost statement,
 * `$result(line, value)` for a `// =>` comment and `$threw(line, error)` for `// throws`.
 */
export function compile(source: string): string {
  // Sucrase keeps comments and lines.
  const { code } = transform(source, {
    transforms: ["typescript", "imports"],
    disableESTransforms: true,
  });
  return withProgress(withResults(code));
}
