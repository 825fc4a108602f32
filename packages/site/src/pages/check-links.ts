import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseHTML } from "linkedom";
import { failOn } from "../../../tooling/src/failure.ts";
import { codeIn } from "../playground/address.ts";

/** Fails when a built page points at a missing file or anchor, or loads anything from outside. */
export function checkLinks(dir: string): void {
  const pages = readdirSync(dir)
    .filter((name) => name.endsWith(".html"))
    .map((name) => ({ name, document: parseHTML(readFileSync(join(dir, name), "utf8")).document }));
  const anchors = new Set(
    pages.flatMap(({ name, document }) =>
      [...document.querySelectorAll("[id]")].map(({ id }) => `${name}#${id}`),
    ),
  );

  function works(url: string, page: string, isLink: boolean): boolean {
    if (URL.canParse(url)) return isLink || url.startsWith("data:");
    if (url.startsWith("/")) return false;
    const { pathname, hash } = new URL(url, `file:///${page}`);
    const file = decodeURIComponent(pathname.slice(1)) || "index.html";
    if (!existsSync(join(dir, file))) return false;
    return !hash || codeIn(hash) !== undefined || anchors.has(file + decodeURIComponent(hash));
  }

  failOn(
    pages.flatMap(({ name, document }) =>
      [...document.querySelectorAll("[href], [src]")].flatMap((element) => {
        const url = element.getAttribute("href") ?? element.getAttribute("src") ?? "";
        return works(url, name, element.tagName === "A") ? [] : [`${name}: cannot reach ${url}`];
      }),
    ),
  );
}
