import { viewBytes } from "@borrowkit/common";
import type { Plan } from "./plan.ts";

/** One chunk's bytes, valid until it is given back to `recycle`. */
export interface Cut {
  readonly bytes: Uint8Array;
  /** The cutter's own memory behind `bytes`, unless they are a view of the source's. */
  readonly storage?: Uint8Array;
}

/** Turns pieces of any size into chunks of one size, copying only where it must. */
export class Cutter {
  readonly #chunkSize: number;
  readonly #subject: string;
  readonly #lendsPieces: boolean;
  readonly #spares: Uint8Array[] = [];
  #piece: Uint8Array = new Uint8Array();
  /** Kept apart from `#piece.length`, which drops to zero if its buffer is taken away. */
  #pieceLength = 0;
  #used = 0;
  #storage: Uint8Array | undefined;
  #filled = 0;

  /** `lendsPieces` says that a piece stays as it is until its chunks have been hashed. */
  constructor(plan: Plan, lendsPieces: boolean) {
    this.#chunkSize = plan.chunkSize;
    this.#subject = `${plan.call}: each piece of source`;
    this.#lendsPieces = lendsPieces;
  }

  /** Accepts the next piece, once `take` has run out. */
  feed(piece: unknown): void {
    this.#piece = viewBytes(this.#subject, piece);
    this.#pieceLength = this.#piece.length;
    this.#used = 0;
  }

  /** The next whole chunk. If there is none, the piece is done with and its source may reuse it. */
  take(): Cut | undefined {
    const count = Math.min(this.#chunkSize - this.#filled, this.#pieceLength - this.#used);
    if (count === 0) return undefined;
    if (this.#piece.length !== this.#pieceLength) {
      throw new TypeError(`${this.#subject} must be left intact, got a detached or shrunk buffer`);
    }
    const bytes = this.#piece.subarray(this.#used, this.#used + count);
    this.#used += count;
    if (count === this.#chunkSize && this.#lendsPieces) return { bytes };
    this.#reserve(this.#filled + count).set(bytes, this.#filled);
    this.#filled += count;
    return this.#filled === this.#chunkSize ? this.flush() : undefined;
  }

  /** What has been gathered so far: the short last chunk, when the source has ended. */
  flush(): Cut | undefined {
    const storage = this.#storage;
    if (!storage) return undefined;
    const bytes = storage.subarray(0, this.#filled);
    this.#storage = undefined;
    this.#filled = 0;
    return { bytes, storage };
  }

  /** Takes a chunk's memory back for a later chunk. */
  recycle(cut: Cut): void {
    if (cut.storage) this.#spares.push(cut.storage);
  }

  /** Grows by doubling, so that a short source never pays for a large `chunkSize`. */
  #reserve(size: number): Uint8Array {
    const current = this.#storage ?? this.#spares.pop();
    if (current && current.length >= size) {
      this.#storage = current;
    } else {
      const doubled = 2 * (current?.length ?? 0);
      this.#storage = new Uint8Array(Math.min(Math.max(size, doubled), this.#chunkSize));
      if (current && this.#filled > 0) this.#storage.set(current.subarray(0, this.#filled));
    }
    return this.#storage;
  }
}
