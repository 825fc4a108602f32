import type { DefaultTheme } from "vitepress";
import { type EntryPage, entriesOf, exportPrefix } from "../reference/pages.ts";
import type { Manual, Page } from "./layout.ts";

/** VitePress takes the text of a menu or a card as HTML. */
export function asHtml(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
}

/** A link to a page, for any menu. */
export function menuItem({ name, title }: Page): { text: string; link: string } {
  return { text: asHtml(title), link: `/${name}` };
}

function entryItem(entry: EntryPage): DefaultTheme.SidebarItem {
  return menuItem({ ...entry, title: entry.title.replace("@borrowkit/", "Reference: ") });
}

function exportsSidebar(manual: Manual, entry: EntryPage): DefaultTheme.SidebarItem[] {
  const groups = [...new Set(entry.exports.map(({ group }) => group))];
  return [
    { items: [menuItem({ ...manual, title: `← ${manual.title}` }), entryItem(entry)] },
    ...groups.map((text) => ({
      text,
      items: entry.exports.filter(({ group }) => group === text).map(menuItem),
    })),
  ];
}

/** The sidebars, by how an address starts. An export's page lists its neighbours. */
export function sidebars(
  general: readonly Page[],
  manuals: readonly Manual[],
  reference: readonly EntryPage[],
): DefaultTheme.SidebarMulti {
  const ofExports = manuals.flatMap((manual) =>
    entriesOf(manual.name, reference).map((entry) => [
      `/${exportPrefix(entry.name)}`,
      exportsSidebar(manual, entry),
    ]),
  );
  const packages = manuals.map((manual) => ({
    ...menuItem(manual),
    collapsed: true,
    items: [...manual.guides.map(menuItem), ...entriesOf(manual.name, reference).map(entryItem)],
  }));
  // VitePress takes the first that matches.
  return {
    ...Object.fromEntries(ofExports),
    "/": [
      { text: "Packages", items: packages },
      { text: "Project", items: general.map(menuItem) },
    ],
  };
}
