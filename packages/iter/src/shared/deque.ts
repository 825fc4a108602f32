/** A queue that also takes items at its front. Every operation is amortised constant time. */
export class Deque<T> {
  /** The first items, reversed, because `shift` and `unshift` move the whole of a long array. */
  #front: T[] = [];
  #back: T[] = [];

  get length(): number {
    return this.#front.length + this.#back.length;
  }

  /** The item at `index`, which must exist. */
  at(index: number): T {
    const { length } = this.#front;
    return (index < length ? this.#front[length - 1 - index] : this.#back[index - length]) as T;
  }

  push(item: T): void {
    this.#back.push(item);
  }

  unshift(item: T): void {
    this.#front.push(item);
  }

  /** Removes the first item, which must exist. */
  shift(): T {
    if (this.#front.length === 0) {
      const empty = this.#front;
      this.#front = this.#back.reverse();
      this.#back = empty;
    }
    return this.#front.pop() as T;
  }
}
