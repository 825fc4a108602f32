import { basename } from "node:path";
import type { MarkdownRenderer } from "vitepress";
import type { Manual, Page } from "../pages/layout.ts";
import type { Token } from "../pages/links.ts";
import { type EntryPage, entriesOf } from "./pages.ts";

/** The page of each name that the examples among `tokens` import. */
function importedNames(tokens: Token[], reference: readonly EntryPage[]): Map<string, Page> {
  const code = tokens.flatMap(({ type, content }) => (type === "fence" ? content : [])).join("");
  const pages = [...code.matchAll(/^import (?:type )?\{([^}]*)\} from "(.*)"/gm)].flatMap(
    ([, list = "", specifier]) => {
      const names = list.split(/[\s,]+/);
      const exports = reference.find(({ title }) => title === specifier)?.exports ?? [];
      return exports.filter(({ title }) => names.includes(title));
    },
  );
  // Where two entry points export one name, the first import wins.
  return new Map(pages.reverse().map((page) => [page.title, page]));
}

/**
 * Links a package's README and guides to the reference: the first mention of each name that the
 * page's examples import, and the package's entry points at the foot of the page.
 */
export function referenceLinks(
  markdown: MarkdownRenderer,
  manuals: readonly Manual[],
  reference: readonly EntryPage[],
): void {
  markdown.core.ruler.push("reference-links", (state) => {
    const isThisPage = ({ name }: Page): boolean => `${name}.md` === basename(state.env.path ?? "");
    const manual = manuals.find((manual) => [manual, ...manual.guides].some(isThisPage));
    if (!manual) return;
    const html = (type: string, content: string): Token =>
      Object.assign(new state.Token(type, "", 0), { content });

    const unlinked = importedNames(state.tokens, reference);
    for (const [index, block] of state.tokens.entries()) {
      if (!block.children || state.tokens[index - 1]?.type === "heading_open") continue;
      let isInLink = false;
      block.children = block.children.flatMap((token) => {
        if (token.tag === "a") isInLink = token.nesting === 1;
        const name = token.content.replace(/[(<].*/, "");
        const page = token.type === "code_inline" && !isInLink && unlinked.get(name);
        if (!page) return [token];
        unlinked.delete(name);
        const open = html("html_inline", `<a href="./${page.name}.html">`);
        return [open, token, html("html_inline", "</a>")];
      });
    }

    const links = entriesOf(manual.name, reference).map(
      ({ name, title }) => `<a href="./${name}.html"><code>${title}</code></a>`,
    );
    const footer = `<p class="reference-links">Reference: ${links.join(", ")}</p>\n`;
    state.tokens.push(html("html_block", footer));
  });
}
