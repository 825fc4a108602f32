/** The keys that lead to a value: property names, array or `Set` positions, and `Map` keys. */
export type Path = unknown[];

/** One step of a patch, as `diff` returns it. With `pointers: true`, `At` is a string. */
export type Operation<At = Path> =
  | { op: "add" | "replace"; path: At; value: unknown }
  | { op: "remove"; path: At }
  | { op: "move"; from: At; path: At };

/** Any of the six operations of RFC 6902, with array paths or JSON Pointers. */
export type AnyOperation<At = Readonly<Path> | string> =
  | Operation<At>
  | { op: "copy"; from: At; path: At }
  | { op: "test"; path: At; value: unknown };
