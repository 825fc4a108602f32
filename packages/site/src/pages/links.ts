import { existsSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import type { MarkdownRenderer } from "vitepress";
import { type Page, pagesDir } from "./layout.ts";

/** A piece of parsed Markdown. */
export type Token = ReturnType<MarkdownRenderer["parse"]>[number];

function isRelative(url: string): boolean {
  return !url.startsWith("#") && !URL.canParse(url);
}

/** The file that `url` names, seen from `source`. */
function fileAt(url: string, source: string): string {
  const file = resolve(dirname(source), decodeURI(url.replace(/#.*/, "")));
  if (!existsSync(file)) throw new Error(`${source}: the link to ${url} is broken`);
  return file;
}

function rewrite(tokens: Token[], { source }: Page, pages: readonly Page[]): void {
  for (const [index, token] of tokens.entries()) {
    const url = token.attrGet("href") ?? token.attrGet("src");
    if (url === null || !isRelative(url)) continue;
    const file = fileAt(url, source);
    const page = pages.find((page) => [file, join(file, "README.md")].includes(page.source));
    if (token.type === "image") {
      token.attrSet("src", relative(pagesDir, file).replaceAll("\\", "/"));
    } else if (page) {
      token.attrSet("href", `./${page.name}.md${/#.*/.exec(url)?.[0] ?? ""}`);
    } else {
      // Source code is not on the site, so a link to it keeps only its text.
      const close = tokens.slice(index).find(({ type }) => type === "link_close") as Token;
      for (const end of [token, close]) Object.assign(end, { type: "text", content: "" });
    }
  }
}

/** Points links that were written for the repository's folders at the site's pages. */
export function repositoryLinks(markdown: MarkdownRenderer, pages: readonly Page[]): void {
  markdown.core.ruler.push("repository-links", ({ env, tokens }) => {
    const page = pages.find(({ name }) => `${name}.md` === basename(env.path ?? ""));
    if (page) for (const { children } of tokens) rewrite(children ?? [], page, pages);
  });
}
