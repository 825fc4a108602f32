import type { State } from "../../draft/state.ts";
import { numbering } from "../../patch/diff/list/content-hashes.ts";
import {
  commonSubsequence,
  noPartners,
  type Partners,
} from "../../patch/diff/list/longest-common-subsequence.ts";
import type { PatchLog, Place } from "./patch-log.ts";

/** Logs the changes to an array. Only one whose items may have moved is looked through. */
export function patchList(log: PatchLog, state: State, parent: Place): void {
  const { writtenAt } = state;
  const old = state.base as unknown[];
  const now = state.copy as unknown[];
  const compare = (before: number, after: number): void =>
    log.compare({ parent, before, after }, old[before], now[after]);

  /** Turns a run of old items into a run of new ones. All that comes before it has been patched. */
  function patchRun(from: number, oldCount: number, to: number, newCount: number): void {
    const shared = Math.min(oldCount, newCount);
    for (let at = 0; at < shared; at++) compare(from + at, to + at);
    for (let at = shared; at < oldCount; at++) {
      log.remove(log.patches, parent, to + oldCount - 1 - at + shared);
      log.add(log.inverse, parent, from + at, old[from + at]);
    }
    for (let at = shared; at < newCount; at++) {
      log.add(log.patches, parent, to + at, now[to + at]);
      log.remove(log.inverse, parent, from + newCount - 1 - at + shared);
    }
  }

  if (writtenAt !== "anywhere") {
    const { length } = old;
    for (const index of (writtenAt ?? []) as Iterable<number>) {
      if (index < length) compare(index, index);
    }
    patchRun(length, 0, length, now.length - length);
    return;
  }
  const sources = Array.from(now, (item) => log.versions.get(item)?.base ?? item);
  const partners = alignment(old, sources);
  const inPlace = Math.abs(old.length - now.length) + countDifferent(old, sources);
  let aligned = 0;
  forEachGap(partners, old.length, (_from, oldCount, _to, newCount) => {
    aligned += Math.max(oldCount, newCount);
  });
  if (inPlace <= aligned) patchRun(0, old.length, 0, now.length);
  else {
    forEachGap(partners, old.length, patchRun);
    // These only queue the items that were edited, so they can come last.
    partners.forEach((from, to) => {
      if (from >= 0 && old[from] !== now[to]) compare(from, to);
    });
  }
}

/** Pairs as many equal items as can stay in order. */
function alignment(old: unknown[], now: unknown[]): Partners {
  const partners = noPartners(now.length);
  let start = 0;
  let oldEnd = old.length;
  let newEnd = now.length;
  while (start < oldEnd && start < newEnd && old[start] === now[start]) partners[start] = start++;
  while (start < oldEnd && start < newEnd && old[oldEnd - 1] === now[newEnd - 1]) {
    partners[--newEnd] = --oldEnd;
  }
  if (start === oldEnd || start === newEnd) return partners;
  const numberOf = numbering();
  const keysOf = (list: unknown[], end: number): Int32Array =>
    new Int32Array(end - start).map((_, index) => numberOf(list[start + index]));
  commonSubsequence(keysOf(old, oldEnd), keysOf(now, newEnd)).forEach((from, to) => {
    if (from >= 0) partners[start + to] = start + from;
  });
  return partners;
}

function countDifferent(old: unknown[], now: unknown[]): number {
  let count = 0;
  for (let index = Math.min(old.length, now.length) - 1; index >= 0; index--) {
    if (old[index] !== now[index]) count++;
  }
  return count;
}

/** Visits each run of old and new items that have no partners. */
function forEachGap(
  partners: Partners,
  oldLength: number,
  visit: (from: number, oldCount: number, to: number, newCount: number) => void,
): void {
  let from = 0;
  let to = 0;
  for (let index = 0; index <= partners.length; index++) {
    const partner = index < partners.length ? (partners[index] as number) : oldLength;
    if (partner < 0) continue;
    if (partner > from || index > to) visit(from, partner - from, to, index - to);
    from = partner + 1;
    to = index + 1;
  }
}
