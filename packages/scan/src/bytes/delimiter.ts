/**
 * A search for one sequence of bytes, fed a chunk at a time. It is Knuth, Morris and Pratt's, which
 * never looks back, so its time is linear whatever the bytes and wherever chunks are cut.
 */
export class Delimiter {
  readonly bytes: number[];
  /** How many bytes still match, when byte `i + 1` turns out not to. */
  readonly #fallback: number[] = [0];
  /** How many bytes of the delimiter the input so far ends in. */
  matched = 0;
  /** The last search that found nothing: no match starts from `missFrom` up to `missTo`. */
  missFrom = 0;
  missTo = 0;

  constructor(bytes: ArrayLike<number>) {
    this.bytes = [];
    for (let i = 0; i < bytes.length; i++) {
      const byte = bytes[i] as number;
      this.bytes.push(byte);
      if (i > 0) this.#fallback.push(this.#extend(this.#fallback[i - 1] as number, byte));
    }
  }

  is(bytes: ArrayLike<number>): boolean {
    return bytes.length === this.bytes.length && this.bytes.every((byte, i) => byte === bytes[i]);
  }

  /** Goes on at `from` in `input`. Returns the index just past the first match, or -1. */
  findEnd(input: Uint8Array, from: number): number {
    for (let index = from; index < input.length; index++) {
      if (this.matched === 0) index = input.indexOf(this.bytes[0] as number, index);
      if (index < 0) break;
      this.matched = this.#extend(this.matched, input[index] as number);
      if (this.matched === this.bytes.length) return index + 1;
    }
    return -1;
  }

  #extend(matched: number, byte: number): number {
    let length = matched;
    while (length > 0 && this.bytes[length] !== byte) length = this.#fallback[length - 1] as number;
    return this.bytes[length] === byte ? length + 1 : 0;
  }
}
