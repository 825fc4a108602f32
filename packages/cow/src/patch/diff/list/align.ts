import { isObject } from "@borrowkit/common";
import {
  commonSubsequence,
  noPartners,
  type Partners,
  pairEqual,
} from "./longest-common-subsequence.ts";

/** Gives each item of two lists a key, which is equal where they hold versions of one item. */
export type Identify = (
  before: readonly unknown[],
  after: readonly unknown[],
) => [before: Int32Array, after: Int32Array];

/** Which old item each new item comes from. An old one that is nobody's partner was removed. */
export interface Alignment {
  readonly partners: Partners;
  /** The partners that stay in order, and so need no `move`. */
  readonly staying: Partners;
}

/** Pairs the items of two lists so that few operations lead from one to the other. */
export function align(
  before: readonly unknown[],
  after: readonly unknown[],
  identify: Identify,
  allowsRepeats: boolean,
): Alignment {
  if (before.length === 0 || after.length === 0 || before.length + after.length === 2) {
    const partners = noPartners(after.length).fill(0, 0, before.length);
    return { partners, staying: partners };
  }
  const [keysBefore, keysAfter] = identify(before, after);
  const complete = (staying: Partners): Alignment =>
    pairTheRest(before.length, staying, pairEqual(keysBefore, keysAfter, staying));
  const cost = ({ partners, staying }: Alignment): number => {
    let operations = before.length;
    partners.forEach((from, to) => {
      if (from >= 0) operations--;
      if (staying[to] === -1 || keysBefore[from] !== keysAfter[to]) operations++;
    });
    return operations;
  };

  const inOrder = complete(commonSubsequence(keysBefore, keysAfter));
  if (!allowsRepeats || inOrder.staying.every((from, to) => from === to)) return inOrder;
  // Among repeated numbers or flags, a changed value looks like one that came from elsewhere.
  const inPlace = complete(
    keysAfter.map((key, index) => {
      const isPrimitive =
        index < before.length && !isObject(before[index]) && !isObject(after[index]);
      return isPrimitive || key === keysBefore[index] ? index : -1;
    }),
  );
  return cost(inPlace) <= cost(inOrder) ? inPlace : inOrder;
}

/** Takes an item that left and one that arrived between the same neighbours for a changed one. */
function pairTheRest(lengthBefore: number, staying: Partners, partners: Partners): Alignment {
  const stays = new Uint8Array(lengthBefore);
  const isTaken = new Uint8Array(lengthBefore);
  for (const from of staying) if (from >= 0) stays[from] = 1;
  for (const from of partners) if (from >= 0) isTaken[from] = 1;
  let from = 0;
  staying.forEach((partner, to) => {
    if (partner >= 0) from = partner + 1;
    if (partners[to] !== -1) return;
    while (isTaken[from] && !stays[from]) from++;
    if (from < lengthBefore && !stays[from]) {
      staying[to] = from;
      partners[to] = from++;
    }
  });
  return { partners, staying };
}
