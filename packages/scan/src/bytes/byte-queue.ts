import { Delimiter } from "./delimiter.ts";
import { Trial } from "./trial.ts";

/** Some bytes, and the position of the first of them. */
export class Chunk {
  readonly bytes: Uint8Array;
  readonly start: number = 0;
  #view: DataView | undefined;

  constructor(bytes: Uint8Array, start: number) {
    this.bytes = bytes;
    this.start = start;
  }

  get view(): DataView {
    this.#view ??= new DataView(this.bytes.buffer, this.bytes.byteOffset, this.bytes.length);
    return this.#view;
  }
}

/** Stands where a chunk was released. It starts before every position, so the list stays sorted. */
const released: Chunk = /* @__PURE__ */ new Chunk(/* @__PURE__ */ new Uint8Array(), -1);

/** How many delimiters a queue remembers its searches for. */
const maxDelimiters = 16;

/** The size that small pieces are joined up to. A chunk costs a few hundred bytes of its own. */
const joinedSize = 4096;

/**
 * The bytes behind a `ByteCursor`: chunks laid end to end, and a position in them. It checks no
 * argument. The public fields are what deep comparisons see.
 */
export class ByteQueue {
  readonly littleEndian: boolean;
  /** The position that the cursor calls offset 0. */
  readonly start: number = 0;
  // Number fields start as numbers: after `undefined`, engines would check their type at every read.
  position = 0;
  end = 0;
  readonly chunks: Chunk[];
  /** The chunk at `position`. Up to `stop`, the position can move with no more ado. */
  chunk: Chunk = released;
  stop = 0;
  /** How many attempts are under way, any of which may rewind. */
  holds = 0;
  #trial: Trial | undefined;
  /** The queue that this one is a part of. A part never grows. */
  readonly #whole: ByteQueue | undefined;
  /** Where `chunk` is in `chunks`, and how many at their front have been released. */
  #current = 0;
  #released = 0;
  #delimiters: Delimiter[] | undefined;

  constructor(littleEndian: boolean, chunks: Chunk[], start = 0, end = 0, whole?: ByteQueue) {
    this.littleEndian = littleEndian;
    this.chunks = chunks;
    this.start = this.position = start;
    this.end = end;
    this.#whole = whole;
    this.#enter();
  }

  get isPart(): boolean {
    return this.#whole !== undefined;
  }

  /** Made once `frames` or `repeat` asks, so that other reads take no notes. */
  get trial(): Trial {
    this.#trial ??= new Trial();
    return this.#trial;
  }

  append(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    this.chunks.push(new Chunk(bytes, this.end));
    this.end += bytes.length;
    if (this.position >= this.stop) this.#enter();
  }

  /** Appends a copy, joining small pieces. Every chunk of the queue must have come this way. */
  appendCopy(bytes: Uint8Array): void {
    const { chunks } = this;
    const last = chunks[chunks.length - 1];
    const room = last ? last.bytes.buffer.byteLength - last.bytes.length : 0;
    const head = Math.min(room, bytes.length);
    if (last && head > 0) {
      const grown = new Uint8Array(last.bytes.buffer, 0, last.bytes.length + head);
      grown.set(bytes.subarray(0, head), last.bytes.length);
      chunks[chunks.length - 1] = new Chunk(grown, last.start);
      this.end += head;
      this.#enter();
    }
    const rest = bytes.length - head;
    if (rest === 0) return;
    // Room is left only while a frame waits, so a short frame that came whole keeps no more alive.
    if (last && rest < joinedSize) {
      const roomy = new Uint8Array(new ArrayBuffer(joinedSize), 0, rest);
      roomy.set(bytes.subarray(head));
      this.append(roomy);
    } else this.append(bytes.slice(head));
  }

  /** Moves to `position`, and releases the chunks before it unless an attempt holds them. */
  seek(position: number): void {
    this.position = position;
    if (position >= this.stop || position < this.chunk.start) this.#enter();
    const consumed = position === this.end ? this.chunks.length : this.#current;
    // A part keeps its chunks: it is short-lived, and seldom has more than one.
    if (consumed !== this.#released && this.holds === 0 && !this.#whole) this.#release(consumed);
  }

  /** Notes that a read failed for want of `count` bytes, or of an unknown number if that is 0. */
  noteShortfall(count: number): undefined {
    if (this.#whole) this.#whole.trial.noteOverrun(this.#whole.position);
    else this.#trial?.noteMiss(count);
  }

  /** How many bytes are left, for a reader who may give up because of the answer. */
  askRemaining(): number {
    const remaining = this.end - this.position;
    this.#trial?.noteRemaining(this.position, remaining);
    return remaining;
  }

  /** The byte at `position`, which must be there. */
  byteAt(position: number): number {
    const { bytes, start } =
      position < this.stop ? this.chunk : (this.chunks[this.#indexAt(position)] as Chunk);
    return bytes[position - start] as number;
  }

  /** The next `count` bytes, which must be there: a view, or a copy if they span chunks. */
  peek(count: number): Uint8Array {
    const from = this.position - this.chunk.start;
    const first = this.chunk.bytes.subarray(from, from + count);
    return first.length === count ? first : this.#join(first, count);
  }

  #join(first: Uint8Array, count: number): Uint8Array {
    const joined = new Uint8Array(count);
    joined.set(first);
    for (let filled = first.length, index = this.#current + 1; filled < count; index++) {
      const { bytes } = this.chunks[index] as Chunk;
      joined.set(bytes.subarray(0, count - filled), filled);
      filled += bytes.length;
    }
    return joined;
  }

  /** A queue over the next `count` bytes, which must be there. It shares their chunks. */
  part(count: number): ByteQueue {
    const { position } = this;
    const end = position + count;
    const chunks =
      end <= this.stop || count === 0
        ? [this.chunk]
        : this.chunks.slice(this.#current, this.#indexAt(end - 1) + 1);
    return new ByteQueue(this.littleEndian, chunks, position, end, this.#whole ?? this);
  }

  /** A queue at the same offset, with its own copy of the unread bytes. */
  copy(): ByteQueue {
    const { position, end } = this;
    const chunks = [new Chunk(this.peek(end - position).slice(), position)];
    const copy = new ByteQueue(this.littleEndian, chunks, this.start, end, this.#whole);
    copy.seek(position);
    return copy;
  }

  /** How many bytes come before the next `sought`, or -1. It skips what it has searched before. */
  distanceTo(sought: ArrayLike<number>): number {
    const { position, end } = this;
    const delimiter = this.#delimiterFor(sought);
    const resumes = delimiter.missFrom <= position && position < delimiter.missTo;
    let at = resumes ? delimiter.missTo : position;
    delimiter.matched = 0;
    for (let index = this.#indexAt(at); at < end; index++) {
      const { bytes, start } = this.chunks[index] as Chunk;
      const inside = start + bytes.length > end ? bytes.subarray(0, end - start) : bytes;
      const found = delimiter.findEnd(inside, at - start);
      if (found >= 0) return start + found - sought.length - position;
      at = start + inside.length;
    }
    if (!resumes) delimiter.missFrom = position;
    delimiter.missTo = end - delimiter.matched;
    return -1;
  }

  #delimiterFor(sought: ArrayLike<number>): Delimiter {
    this.#delimiters ??= [];
    for (const known of this.#delimiters) if (known.is(sought)) return known;
    const delimiter = new Delimiter(sought);
    if (this.#delimiters.push(delimiter) > maxDelimiters) this.#delimiters.shift();
    return delimiter;
  }

  /** The index of the last chunk that starts at or before `position`. */
  #indexAt(position: number): number {
    let low = this.#released;
    for (let high = this.chunks.length - 1; low < high; ) {
      const middle = (low + high + 1) >>> 1;
      if ((this.chunks[middle] as Chunk).start <= position) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  #enter(): void {
    this.#current = this.#indexAt(this.position);
    this.chunk = this.chunks[this.#current] ?? released;
    this.stop = Math.min(this.chunk.start + this.chunk.bytes.length, this.end);
  }

  #release(consumed: number): void {
    // Removing from the front moves all the rest, so it waits until that is the smaller half.
    if (2 * consumed < this.chunks.length) {
      this.chunks.fill(released, this.#released, consumed);
      this.#released = consumed;
    } else {
      this.chunks.splice(0, consumed);
      this.#released = 0;
      this.#enter();
    }
  }
}
