import type { Container } from "../container.ts";
import type { Path } from "../operation.ts";

/** A path as a chain back to the root, which is `undefined`, so that going deeper copies nothing. */
export type LinkedPath =
  | { readonly parent: LinkedPath; readonly kind: Container; readonly key: unknown }
  | undefined;

/** The keys from the root to `place`. */
export function pathOf(place: LinkedPath): Path {
  const path: Path = [];
  for (let step = place; step; step = step.parent) path.push(step.key);
  return path.reverse();
}
