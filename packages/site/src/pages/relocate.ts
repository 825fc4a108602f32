// VitePress fixes its base path when it builds. So we build under a placeholder, and then make each
// file work out the real path from its own address.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { parse } from "acorn";
import { full } from "acorn-walk";

/** The base path to build under. */
export const placeholderBase = "/__BORROWKIT_BASE__/";

/** Wraps each string that holds the placeholder. `toTop` leads from the script to the site's top. */
function relocateScript(code: string, toTop: string): string {
  const swap = `.replaceAll("${placeholderBase}", new URL("${toTop}", import.meta.url).pathname)`;
  const insertions: [offset: number, text: string][] = [];
  full(parse(code, { ecmaVersion: "latest", sourceType: "module" }), (node) => {
    const isString = node.type === "Literal" || node.type === "TemplateLiteral";
    if (isString && code.slice(node.start, node.end).includes(placeholderBase)) {
      insertions.push([node.start, "("], [node.end, `)${swap}`]);
    }
  });
  return insertions
    .sort(([a], [b]) => b - a)
    .reduce((text, [offset, added]) => text.slice(0, offset) + added + text.slice(offset), code);
}

/** Makes the site that was built in `dir` work under any base path. */
export function relocate(dir: string): void {
  for (const name of readdirSync(dir, { recursive: true, encoding: "utf8" })) {
    if (!/\.(html|css|js)$/.test(name)) continue;
    const path = join(dir, name);
    const text = readFileSync(path, "utf8");
    if (!text.includes(placeholderBase)) continue;
    const toTop = `${relative(dirname(path), dir).replaceAll("\\", "/") || "."}/`;
    const isScript = name.endsWith(".js");
    writeFileSync(
      path,
      isScript ? relocateScript(text, toTop) : text.replaceAll(placeholderBase, toTop),
    );
  }
}
