import { type InspectArguments, show } from "@borrowkit/common";

/** What to print of a collection or an iterator. */
export interface Listing {
  /** Read only as far as is printed. */
  items: Iterable<unknown>;
  /** How many items there are, if that is known without reading them. */
  size?: number;
  /** Whether each item is a `[key, value]` pair, to be shown as in a `Map`. */
  keyed?: boolean;
}

/** What an `INSPECT` method returns to print the first items and say that more follow. */
export function printListing(
  owner: object,
  name: string,
  { items, size, keyed }: Listing,
  [depth = null, options = {}, inspect]: InspectArguments,
): unknown {
  const { maxArrayLength = 100 } = options as { maxArrayLength?: number | null };
  const first: unknown[] = [];
  let more = "";
  for (const item of items) {
    if (first.length >= (maxArrayLength ?? Infinity)) {
      more = size ? `... ${size - first.length} more` : "... more";
      break;
    }
    first.push(item);
  }
  const contents = keyed ? new Map(first as [unknown, unknown][]) : first;
  const title = size === undefined ? name : `${name}(${size})`;
  if (typeof inspect !== "function") return show(owner, title, contents, []);
  const print = (value: unknown, settings: object): string => {
    const text = inspect(value, settings).replace(/^Map(\(\d+\))? /, "");
    return more ? withLastEntry(text, more) : text;
  };
  return show(owner, title, contents, [depth, options, print]);
}

/** Adds to a printed list, which may be empty, on one line or on many. */
function withLastEntry(text: string, entry: string): string {
  const body = text.slice(0, -1).trimEnd();
  const closer = text.slice(body.length);
  return `${body}${body.length > 1 ? "," : ""}${closer[0] === "\n" ? "\n  " : " "}${entry}${closer}`;
}
