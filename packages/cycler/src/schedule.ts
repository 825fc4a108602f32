import type { Pool } from "./pool.ts";

/**
 * Whose turn it is, by smooth weighted round robin. On each turn every item earns its weight in
 * credit, and the richest is chosen and pays the total. So `credit / total` is how many turns an
 * item is owed, and keeping that number is what keeps shares fair when the pool changes.
 *
 * Without weights, the items line up by credit and take turns in that order. A whole lap leaves
 * every credit as it was, so a turn only moves `position`, and `#settle` does the sums when needed.
 *
 * It checks no argument. The public fields are what deep comparisons see.
 */
export class Schedule<T> {
  pool: Pool<T>;
  /** The pool's items, which without weights are in the order of their turns. */
  items: readonly T[] = [];
  credits: number[] = [];
  /** The next item is always chosen ahead, so that `peek` has nothing to work out. */
  position = 0;
  /** The pool's, one step nearer for `advance`. */
  #weights: readonly number[] | undefined;

  constructor(pool: Pool<T>) {
    this.pool = pool;
    this.reset();
  }

  reset(): void {
    const { items } = this.pool;
    this.#arrange(
      items,
      items.map(() => 0),
    );
  }

  /** A copy at the same place. It shares the items, unless `copyDeeply` is given. */
  copy(copyDeeply?: <Value>(value: Value) => Value): Schedule<T> {
    const shared = { pool: this.pool, items: this.items };
    const { pool, items } = copyDeeply?.(shared) ?? shared;
    const copy = new Schedule(pool);
    copy.items = items;
    copy.credits = this.credits.slice();
    copy.position = this.position;
    return copy;
  }

  /** Returns the chosen item, and chooses the next. */
  advance(): T {
    const { items, position } = this;
    if (this.#weights) this.#advanceWeighted(this.#weights);
    else this.position = position + 1 === items.length ? 0 : position + 1;
    return items[position] as T;
  }

  /** Gives a turn to one of the `accepted`, as if the pool held no others. */
  advanceAmong(accepted: ReadonlySet<T>): T | undefined {
    const isAccepted = (item: T, index: number): boolean =>
      this.weightAt(index) > 0 && accepted.has(item);
    if (!this.items.some(isAccepted)) return undefined;
    this.#settle();
    const { items, credits, pool } = this;
    const weights = items.map((item, index) => (accepted.has(item) ? this.weightAt(index) : 0));
    // Between them they earn one whole turn, and the others earn nothing to spend later.
    const scale = pool.total / weights.reduce((sum, weight) => sum + weight);
    const earnings = weights.map((weight) => weight * scale);
    const chosen = pool.weights ? richest(credits, earnings) : weights.indexOf(1);
    for (const [index, earned] of earnings.entries()) (credits[index] as number) += earned;
    (credits[chosen] as number) -= pool.total;
    this.#arrange(items, credits, chosen);
    return items[chosen];
  }

  /**
   * Moves to `pool`. A new item is owed nothing. What a departing one owed or was owed is not spread
   * over the rest: that would skew them, and starve an item that keeps leaving just before its turn.
   */
  update(pool: Pool<T>): void {
    this.#settle();
    const scale = pool.total / this.pool.total;
    // An item may be listed more than once. Each list is backwards, so that `pop` takes the first.
    const claims = new Map<T, number[]>();
    for (let index = this.items.length - 1; index >= 0; index--) {
      const item = this.items[index] as T;
      const list = claims.get(item) ?? [];
      list.push((this.credits[index] as number) * scale);
      claims.set(item, list);
    }
    this.pool = pool;
    this.#arrange(
      pool.items,
      pool.items.map((item) => claims.get(item)?.pop() ?? 0),
    );
  }

  weightAt(index: number): number {
    return this.pool.weights?.[index] ?? 1;
  }

  #advanceWeighted(weights: readonly number[]): void {
    const { credits } = this;
    (credits[this.position] as number) -= this.pool.total;
    // This is `richest`, in the same pass as the earning.
    let chosen = -1;
    let most = 0;
    for (let index = 0; index < weights.length; index++) {
      const weight = weights[index] as number;
      const credit = (credits[index] as number) + weight;
      credits[index] = credit;
      if ((credit + weight > most || chosen < 0) && weight > 0) {
        most = credit + weight;
        chosen = index;
      }
    }
    this.position = chosen;
  }

  /** Without weights, books the turns of the lap so far, and starts a new lap at the next item. */
  #settle(): void {
    const { items, position, pool } = this;
    if (pool.weights || position === 0) return;
    const credits = this.credits.map(
      (credit, index) => credit + position - (index < position ? pool.total : 0),
    );
    this.items = [...items.slice(position), ...items.slice(0, position)];
    this.credits = [...credits.slice(position), ...credits.slice(0, position)];
    this.position = 0;
  }

  /** Chooses the next item, or without weights the whole line, in which `served` loses any tie. */
  #arrange(items: readonly T[], credits: number[], served = -1): void {
    const { weights } = this.pool;
    this.#weights = weights;
    this.items = items;
    this.credits = credits;
    this.position = weights ? richest(credits, weights) : 0;
    if (weights || (served < 0 && credits.every((credit) => credit === 0))) return;
    const order = items.map((_, index) => (served + 1 + index) % items.length);
    order.sort((a, b) => (credits[b] as number) - (credits[a] as number));
    this.items = order.map((index) => items[index] as T);
    this.credits = order.map((index) => credits[index] as number);
  }
}

/** The first of the items that earn which will have the most credit once they have. */
function richest(credits: readonly number[], earnings: readonly number[]): number {
  let chosen = 0;
  let most = -Infinity;
  for (let index = 0; index < earnings.length; index++) {
    const earned = earnings[index] as number;
    const credit = (credits[index] as number) + earned;
    if (credit > most && earned > 0) {
      most = credit;
      chosen = index;
    }
  }
  return chosen;
}
