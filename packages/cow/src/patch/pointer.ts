import { describe } from "@borrowkit/common";
import type { Path } from "./operation.ts";

/** Spells a path of strings and numbers as a JSON Pointer (RFC 6901). */
export function toPointer(path: Readonly<Path>): string {
  return path.map((key) => `/${String(key).replaceAll("~", "~0").replaceAll("/", "~1")}`).join("");
}

/** The keys in a JSON Pointer, or `undefined` if it is not one. */
export function parsePointer(pointer: string): string[] | undefined {
  if (/^[^/]|~(?![01])/.test(pointer)) return undefined;
  return pointer
    .split("/")
    .slice(1)
    .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
}

/** Shows a path of either form in an error message. */
export function showPath(path: unknown): string {
  return Array.isArray(path) ? `[${path.map(describe).join(", ")}]` : describe(path);
}
