import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { marked } from "marked";
import { type Package, pagesOf } from "../workspace.ts";

/** A README is a front page. Past this many words, something belongs in a guide. */
const maxWords = 1300;

/** The files that a page's links and images lead to, as paths from the package's folder. */
function linkedFiles(page: string, markdown: string): string[] {
  const targets: string[] = [];
  marked.walkTokens(marked.lexer(markdown), (token) => {
    if (token.type === "link" || token.type === "image") targets.push(token.href);
  });
  return targets
    .filter((target) => !target.startsWith("#") && !URL.canParse(target))
    .map((target) => posix.join(posix.dirname(page), target.replace(/#.*/, "")));
}

/** Lists links to missing files, guides that the README does not link, and a README too long. */
export function pageProblems(pkg: Package): string[] {
  const read = (page: string): string => readFileSync(join(pkg.dir, page), "utf8");
  const [readme = "README.md", ...guides] = pagesOf(pkg);
  const linked = linkedFiles(readme, read(readme));
  const words = read(readme).match(/\S*\w\S*/g)?.length ?? 0;
  return [
    ...[readme, ...guides].flatMap((page) =>
      linkedFiles(page, read(page))
        .filter((file) => !existsSync(join(pkg.dir, file)))
        .map((file) => `${page}: links to ${file}, which does not exist`),
    ),
    ...guides
      .filter((guide) => !linked.includes(guide))
      .map((guide) => `${readme}: needs a link to ${guide}`),
    ...(words > maxWords ? [`${readme}: has ${words} words; move some to a guide in docs/`] : []),
  ];
}
