import { type Claim, claimOf, match } from "./claims.ts";
import type { Pool } from "./pool.ts";

/**
 * Whose turn it is, by smooth weighted round robin. On each turn every item earns its weight in
 * credit, and the richest is chosen and pays the total. So `credit / total` is how many turns an
 * item is owed, and keeping that number is what keeps shares fair when the pool changes.
 *
 * Without weights, the items line up by credit and take turns in that order. A whole lap leaves
 * every credit as it was, so a turn only moves `position`, and `settle` does the sums when needed.
 */
export interface Schedule<T> {
  readonly pool: Pool<T>;
  /** The pool's items, which without weights are in the order of their turns. */
  readonly items: readonly T[];
  /** With weights, these already include what the next turn earns. */
  readonly credits: number[];
  /** The next item is always chosen ahead, so that `peek` has nothing to work out. */
  readonly position: number;
}

/** How many items that have left are remembered, or more once the pool has been larger. */
const minRemembered = 1000;

/** The schedule at the start of `pool`. */
export function start<T>(pool: Pool<T>): Schedule<T> {
  const { items, weights } = pool;
  const credits = items.map(() => 0);
  const position = weights ? earn(credits, weights, weights.findIndex(isPositive)) : 0;
  return { pool, items, credits, position };
}

/** Books the turn of the item at `position` in `credits`, and returns the position of the next. */
export function advanceWeighted(
  credits: number[],
  weights: readonly number[],
  total: number,
  position: number,
): number {
  (credits[position] as number) -= total;
  return earn(credits, weights, position);
}

/** Gives a turn to one of the `accepted`, as if the pool held no others. */
export function advanceAmong<T>(
  schedule: Schedule<T>,
  accepted: ReadonlySet<T>,
): { item: T; after: Schedule<T> } | undefined {
  const { pool, items, credits } = settle(schedule);
  const weights = items.map((item, index) =>
    accepted.has(item) ? (pool.weights?.[index] ?? 1) : 0,
  );
  const total = weights.reduce((sum, weight) => sum + weight);
  if (total === 0) return undefined;
  // Between them they earn one whole turn, and the others earn nothing to spend later.
  const earnings = weights.map((weight) => weight * (pool.total / total));
  const booked = credits.slice();
  const chosen = earn(booked, earnings, weights.findIndex(isPositive));
  (booked[chosen] as number) -= pool.total;
  return { item: items[chosen] as T, after: arrange(pool, items, booked, chosen + 1) };
}

/**
 * Moves to `pool`. A new item is owed nothing. One that leaves takes its credit along, into
 * `absent`, or else an item that keeps leaving just before its turn would never get one.
 */
export function changePool<T>(
  schedule: Schedule<T>,
  absent: readonly Claim[],
  pool: Pool<T>,
): { after: Schedule<T>; absent: readonly Claim[] } {
  const { items, credits } = settle(schedule);
  const scale = pool.total / schedule.pool.total;
  const claims = items.map((item, index) => claimOf(item, credits[index] as number)).concat(absent);
  const { matched, unmatched } = match(claims, pool.items);
  const kept = matched.map((claim) => (claim?.credit ?? 0) * scale);
  const limit = Math.max(minRemembered, items.length, absent.length);
  return {
    after: arrange(pool, pool.items, kept, 0),
    absent: unmatched.slice(0, limit).map(({ key, credit }) => ({ key, credit: credit * scale })),
  };
}

/** The credits after the turns so far. Without weights, a new lap starts at the next item. */
function settle<T>(schedule: Schedule<T>): Schedule<T> {
  const { pool, items, position } = schedule;
  const { weights } = pool;
  if (weights) {
    const credits = schedule.credits.map((credit, index) => credit - (weights[index] as number));
    return { pool, items, credits, position };
  }
  if (position === 0) return schedule;
  const credits = schedule.credits.map(
    (credit, index) => credit + position - (index < position ? pool.total : 0),
  );
  const turn = <Value>(list: readonly Value[]): Value[] =>
    list.slice(position).concat(list.slice(0, position));
  return { pool, items: turn(items), credits: turn(credits), position: 0 };
}

/** Chooses the next item, or without weights the whole line, in which ties start at `first`. */
function arrange<T>(
  pool: Pool<T>,
  items: readonly T[],
  credits: number[],
  first: number,
): Schedule<T> {
  const { weights } = pool;
  if (weights) {
    const position = earn(credits, weights, weights.findIndex(isPositive));
    return { pool, items, credits, position };
  }
  const order = items.map((_, index) => (first + index) % items.length);
  order.sort((a, b) => (credits[b] as number) - (credits[a] as number));
  const line = <Value>(list: readonly Value[]): Value[] =>
    order.map((index) => list[index] as Value);
  return { pool, items: line(items), credits: line(credits), position: 0 };
}

/**
 * Adds `earnings` to `credits`, and returns the first of the richest among the items that earn.
 * `earner` is any one of those, to start the comparison from.
 */
function earn(credits: number[], earnings: readonly number[], earner: number): number {
  let chosen = earner;
  let most = credits[earner] as number;
  for (let index = 0; index < earnings.length; index++) {
    const earned = earnings[index] as number;
    const credit = (credits[index] as number) + earned;
    credits[index] = credit;
    if (credit > most && earned > 0) {
      most = credit;
      chosen = index;
    }
  }
  return chosen;
}

function isPositive(weight: number): boolean {
  return weight > 0;
}
