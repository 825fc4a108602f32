import {
  type AsyncDisposal,
  type Bytes,
  bufferedIterator,
  type ChunkReader,
  type ChunkSource,
  checkFunction,
  checkLimit,
  checkSynchronous,
  type ItemBuffer,
  isBytes,
  openBytes,
  signalOf,
  viewBytes,
} from "@borrowkit/common";
import { byteOrderOf } from "../shared/check.ts";
import { type ByteCursor, type ByteCursorOptions, cursorOver } from "./byte-cursor.ts";
import { ByteQueue } from "./byte-queue.ts";
import { EndOfInputError } from "./end-of-input-error.ts";
import { Progress } from "./trial.ts";

/** Options for {@link frames}. */
export interface FramesOptions extends ByteCursorOptions {
  /** The most bytes in one frame, or `Infinity`. Default: 64 MiB. */
  maxFrameLength?: number | undefined;
  /** Closes the source, and rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
}

const defaultMaxFrameLength = 67_108_864;

/**
 * Reads `source` one frame (one message of a protocol) at a time, however its chunks are cut.
 * Stopping early closes the source, as does the end of an `await using` block.
 *
 * @param read Reads one frame from the cursor and returns it. If it returns `undefined` or throws an
 * `EndOfInputError`, it is called again from the same place once more bytes have arrived.
 * @throws While iterating, `EndOfInputError` if the source ends inside a frame, and `RangeError` if
 * a frame has no bytes or more than `maxFrameLength`.
 *
 * @example
 * ```ts
 * import { frames } from "@borrowkit/scan/bytes";
 *
 * const chunks = [Uint8Array.of(2, 0x68), Uint8Array.of(0x69, 1, 0x21)];
 * const texts: string[] = [];
 * for await (const text of frames(chunks, (cursor) => cursor.utf8(cursor.u8()))) texts.push(text);
 * texts; // => ["hi", "!"]
 * ```
 */
export function frames<T>(
  source: ChunkSource<Bytes>,
  read: (cursor: ByteCursor) => T | undefined,
  options: FramesOptions = {},
): AsyncIterableIterator<T> & AsyncDisposal {
  checkFunction("frames: read", read);
  const signal = signalOf("frames", options);
  const { maxFrameLength = defaultMaxFrameLength } = options;
  checkLimit("frames: maxFrameLength", maxFrameLength, 1);
  const queue = new ByteQueue(byteOrderOf("frames", options), []);
  const reader = openBytes("frames", source, signal);
  const framer = new Framer(reader, queue, read, maxFrameLength, isBytes(source));
  return bufferedIterator("frames", reader, framer);
}

class Framer<T> implements ItemBuffer<T> {
  readonly #reader: ChunkReader;
  readonly #cursor: ByteCursor;
  readonly #queue: ByteQueue;
  readonly #read: (cursor: ByteCursor) => T | undefined;
  readonly #maxLength: number;
  readonly #inMemory: boolean;
  /** How many bytes must be in hand before `read` is worth another try. */
  #awaited = 1;
  /** What the calls of `repeat` have read of the frame so far. */
  readonly #progress = new Progress(0, 1, 0);

  /** `inMemory` says that the source is a single chunk, which no later one can overwrite. */
  constructor(
    reader: ChunkReader,
    queue: ByteQueue,
    read: (cursor: ByteCursor) => T | undefined,
    maxLength: number,
    inMemory: boolean,
  ) {
    this.#reader = reader;
    this.#cursor = cursorOver(queue);
    this.#queue = queue;
    this.#read = (lent) => {
      const frame = read(lent);
      checkSynchronous("frames", "read", frame);
      return frame;
    };
    this.#maxLength = maxLength;
    this.#inMemory = inMemory;
  }

  take(): T | undefined {
    const queue = this.#queue;
    const start = queue.position;
    const inHand = queue.end - start;
    if (inHand < this.#awaited) return undefined;
    const { trial } = queue;
    trial.begin(this.#progress);
    let frame: T | undefined;
    try {
      frame = this.#cursor.attempt(this.#read);
    } catch (error) {
      if (!(error instanceof EndOfInputError)) throw error;
      // An earlier read, whose failure `read` passed over, may be content with fewer bytes.
      const missing = trial.misses > 1 ? trial.shortfall : error.missing;
      this.#checkLength(inHand + missing);
      this.#awaited = inHand + Math.max(missing, 1);
      return undefined;
    }
    if (frame === undefined) {
      if (trial.isHopeless) throw frameError(start, "is corrupt: a read overran its sub");
      this.#checkLength(inHand + trial.shortfall);
      this.#awaited = inHand + 1;
      return undefined;
    }
    const length = queue.position - start;
    if (length === 0) throw frameError(start, "must have at least 1 byte, but read consumed none");
    this.#checkLength(length, start);
    this.#awaited = 1;
    this.#progress.remembered = undefined;
    return frame;
  }

  async refill(): Promise<boolean> {
    const queue = this.#queue;
    const step = await this.#reader.read();
    if (step.done) {
      const inHand = queue.end - queue.position;
      if (inHand === 0) return false;
      const hint = queue.trial.lackedNothing ? "; no read ran short, so is a return missing?" : "";
      const problem = `is cut off: the source ended after ${inHand} of its bytes${hint}`;
      throw frameError(queue.position, problem, this.#awaited - inHand);
    }
    const bytes = viewBytes("frames: each chunk of source", step.value);
    // A source may reuse its buffer, while a frame that began in it, or a view of it, lives on.
    if (this.#inMemory) queue.append(bytes);
    else queue.appendCopy(bytes);
    return true;
  }

  #checkLength(length: number, start: number = this.#queue.position): void {
    if (length <= this.#maxLength) return;
    const got = `got ${length} or more; raise maxFrameLength`;
    throw frameError(start, `must be at most ${this.#maxLength} bytes, ${got}`);
  }
}

/** An error about the frame at `offset`, which it also carries as a property. */
function frameError(offset: number, problem: string, missing?: number): RangeError {
  const message = `frames: the frame at offset ${offset} ${problem}`;
  const error = missing ? new EndOfInputError(message, missing) : new RangeError(message);
  return Object.assign(error, { offset });
}
