/** What the runtime passes to an `INSPECT` method. Some printers pass only the first, or none. */
export type InspectArguments = [
  depth?: number | null,
  options?: object,
  inspect?: (value: unknown, options: object) => string,
];

/** The values being printed. Each call of `inspect` starts afresh, so it cannot see a cycle. */
const printing: Set<object> = /* @__PURE__ */ new Set();

/** What an `INSPECT` method returns to print `owner` as `name` followed by its `contents`. */
export function show(
  owner: object,
  name: string,
  contents: unknown,
  [depth, options, inspect]: InspectArguments,
): unknown {
  if (typeof inspect !== "function") return { [name]: contents };
  if ((depth ?? 0) < 0) return `[${name}]`;
  if (printing.has(owner)) return `[Circular ${name}]`;
  printing.add(owner);
  try {
    return `${name} ${inspect(contents, { ...options, depth })}`;
  } finally {
    printing.delete(owner);
  }
}
