import type { Page } from "../pages/layout.ts";

/** The page of one export. Its title is the exported name. */
export interface ExportPage extends Page {
  /** The heading that it is listed under, such as "Functions". */
  group: string;
}

/** The page that lists an entry point's exports. Its title is what a user imports. */
export interface EntryPage extends Page {
  exports: ExportPage[];
}

/** The entry points of the package called `name`. */
export function entriesOf(name: string, reference: readonly EntryPage[]): EntryPage[] {
  return reference
    .filter(({ title }) => title.split("/")[1] === name)
    .sort((a, b) => a.title.localeCompare(b.title));
}

/** How the names of the pages of an entry point's exports start. */
export function exportPrefix(entryName: string): string {
  return `${entryName}--`;
}

/** The pages of an entry point's exports, without those that it shares with another. */
export function ownExports({ name, exports }: EntryPage): ExportPage[] {
  const own = exports.filter((page) => page.name.startsWith(exportPrefix(name)));
  // One value can be exported under two names.
  return [...new Map(own.map((page) => [page.name, page])).values()];
}
