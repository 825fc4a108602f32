// Greedy matching of list items: by identity, then by equal contents, then by shared hashes.

import { isObject } from "@borrowkit/common";
import type { Properties } from "../../../values/properties.ts";
import { containerOf } from "../../container.ts";
import { featuresOf, numbering, signatureOf } from "./content-hashes.ts";

/** An object that only one of the two lists has, and whose counterpart is being looked for. */
interface Unmatched {
  readonly keys: Int32Array;
  readonly index: number;
  readonly features: number[];
}

/** Two unmatched items, and how many features only they have. */
interface Candidate {
  readonly old: Unmatched;
  readonly now: Unmatched;
  votes: number;
}

/** Among fewer items, a property may well differ in each by chance. */
const fewestToTellApart = 8;

/**
 * Gives each item of two lists a key, which is equal where they hold versions of one item: the same
 * value, or else the same contents, or else mostly the same contents.
 */
export function identify(
  before: readonly unknown[],
  after: readonly unknown[],
): [before: Int32Array, after: Int32Array] {
  const numberOf = numbering();
  const keysBefore = new Int32Array(before.map(numberOf));
  const keysAfter = new Int32Array(after.map(numberOf));
  const gone = unmatchedPositions(before, keysBefore, keysAfter);
  const come = unmatchedPositions(after, keysAfter, keysBefore);
  const [oldItems, newItems] = [gone.map((i) => before[i]), come.map((i) => after[i])];
  if (haveSameIds(oldItems, newItems)) {
    come.forEach((index, rank) => {
      keysAfter[index] = keysBefore[gone[rank] as number] as number;
    });
  } else if (gone.length > 0 && come.length > 0) {
    const items = [...oldItems, ...newItems];
    const features = featuresOf(items).values();
    const describeAll = (positions: number[], keys: Int32Array): Unmatched[] =>
      positions.map((index) => ({ keys, index, features: features.next().value as number[] }));
    matchByContents(describeAll(gone, keysBefore), describeAll(come, keysAfter));
  }
  return [keysBefore, keysAfter];
}

function unmatchedPositions(
  items: readonly unknown[],
  keys: Int32Array,
  others: Int32Array,
): number[] {
  const isInOther = new Uint8Array(keys.length + others.length);
  for (const key of others) isInOther[key] = 1;
  const positions: number[] = [];
  keys.forEach((key, index) => {
    if (!isInOther[key] && isObject(items[index])) positions.push(index);
  });
  return positions;
}

/**
 * Whether some property tells all the items apart, and is the same down both lists. That is how a
 * change to many items looks, and it is much cheaper to see than their features are.
 */
function haveSameIds(oldItems: unknown[], newItems: unknown[]): boolean {
  if (oldItems.length !== newItems.length || oldItems.length < fewestToTellApart) return false;
  const isRecord = (item: unknown): item is Properties => containerOf(item) === "object";
  if (!oldItems.every(isRecord) || !newItems.every(isRecord)) return false;
  return Object.keys(oldItems[0] as Properties).some((key) => {
    const ids = new Set<unknown>();
    return oldItems.every(
      ({ [key]: id }, rank) => id === newItems[rank]?.[key] && ids.add(id).size > rank,
    );
  });
}

function keyOf({ keys, index }: Unmatched): number {
  return keys[index] as number;
}

function matchByContents(gone: Unmatched[], come: Unmatched[]): void {
  // Negative, to keep clear of the keys that identity gave.
  for (const { keys, index, features } of [...gone, ...come]) keys[index] = ~signatureOf(features);
  const unmatched = (items: Unmatched[], others: Unmatched[]): Unmatched[] => {
    const keys = new Set(others.map(keyOf));
    return items.filter((item) => !keys.has(keyOf(item)));
  };
  matchBySimilarity(unmatched(gone, come), unmatched(come, gone));
}

/** The item that has each feature, or `undefined` where several have it. */
function soleOwners(items: Unmatched[]): Map<number, Unmatched | undefined> {
  const owners = new Map<number, Unmatched | undefined>();
  for (const item of items) {
    for (const feature of item.features)
      owners.set(feature, owners.has(feature) ? undefined : item);
  }
  return owners;
}

/** Follows features that single an item out, as an `id` does, to an item that is half the same. */
function matchBySimilarity(gone: Unmatched[], come: Unmatched[]): void {
  const [ownersBefore, ownersAfter] = [soleOwners(gone), soleOwners(come)];
  const matched = new Set<Unmatched>();
  const candidates = new Map<Unmatched, Map<Unmatched, Candidate>>();
  const ranking: Candidate[] = [];
  for (const [feature, now] of ownersAfter) {
    const old = now && ownersBefore.get(feature);
    if (!old) continue;
    const rivals = candidates.get(now) ?? new Map<Unmatched, Candidate>();
    const candidate = rivals.get(old) ?? { old, now, votes: 0 };
    if (candidate.votes++ === 0) ranking.push(candidate);
    candidates.set(now, rivals.set(old, candidate));
  }
  for (const { old, now } of ranking.sort((a, b) => b.votes - a.votes)) {
    if (matched.has(old) || matched.has(now)) continue;
    // One try each, which keeps the comparing linear.
    matched.add(now);
    if (isHalfTheSame(old.features, now.features)) {
      matched.add(old);
      now.keys[now.index] = keyOf(old);
    }
  }
}

function isHalfTheSame(a: number[], b: number[]): boolean {
  const needed = Math.max(a.length, b.length) / 2;
  // Checked first, so that one large item is not searched for each of many small ones.
  if (Math.min(a.length, b.length) < needed) return false;
  const inA = new Set(a);
  return b.filter((feature) => inA.has(feature)).length >= needed;
}
