// Hashes of the leaves of list items, by which two versions of one item are recognised.

import { isObject } from "@borrowkit/common";
import { containerOf, entriesOf, isDate } from "../../container.ts";

/** A value somewhere inside an item. `path` is a hash of the keys that lead to it. */
interface Part {
  readonly features: number[];
  readonly path: number;
  readonly value: unknown;
}

/** Each array on the way down looks this far into its items, so the limit keeps a diff linear. */
const maxDepth = 6;

/** Numbers distinct values from 0 up, as `Map` tells them apart. */
export function numbering(): (value: unknown) => number {
  const numbers = new Map<unknown, number>();
  return (value) => {
    let number = numbers.get(value);
    if (number === undefined) {
      number = numbers.size;
      numbers.set(value, number);
    }
    return number;
  };
}

/** Combines two hashes. The result has 30 bits, which engines keep without boxing. */
function mix(a: number, b: number): number {
  const sum = Math.imul(a + 1, 0x9e3779b1) + Math.imul(b + 1, 0x85ebca6b);
  return Math.imul(sum ^ (sum >>> 15), 0xc2b2ae35) >>> 2;
}

/**
 * Describes each item by a hash of every leaf in it together with its path. An object that is met
 * twice counts as a leaf, so a part that the old and the new items share is not read; the walk goes
 * level by level to learn that in time. A collision of hashes only makes a patch longer.
 */
export function featuresOf(items: readonly unknown[]): number[][] {
  const numberOf = numbering();
  const visits = new Map<object, number>();
  const roots = items.map((value): Part => ({ features: [], path: 0, value }));
  for (let level = roots, depth = 0; level.length > 0; depth++) {
    for (const { value } of level) {
      if (isObject(value)) visits.set(value, (visits.get(value) ?? 0) + 1);
    }
    const below: Part[] = [];
    for (const { features, path, value } of level) {
      const isSeenOnce = isObject(value) && visits.get(value) === 1;
      const kind = isSeenOnce ? containerOf(value) : undefined;
      if (!kind) {
        features.push(mix(path, numberOf(isSeenOnce && isDate(value) ? value.getTime() : value)));
      } else if (depth < maxDepth) {
        for (const [key, child] of entriesOf(value as object, kind)) {
          below.push({ features, path: mix(path, numberOf(key)), value: child });
        }
      }
    }
    level = below;
  }
  return roots.map(({ features }) => features);
}

/** One hash for all of an item's features, in whatever order its keys are. */
export function signatureOf(features: readonly number[]): number {
  return features.reduce((sum, feature) => (sum + feature) & 0x3fffffff, 0);
}
