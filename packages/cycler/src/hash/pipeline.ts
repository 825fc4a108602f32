import { type ChunkReader, ignore, isThenable, type Step, viewBytes } from "@borrowkit/common";
import type { ChunkDigest, ChunkWithBytes } from "./chunk.ts";
import { type Cut, Cutter } from "./cutter.ts";
import type { Hasher } from "./hasher.ts";
import type { Plan } from "./plan.ts";

type Outcome = { chunk: ChunkDigest } | { error: unknown };

/** A place in the order of results: a chunk being hashed, or the source's error. */
interface Job {
  readonly cut?: Cut;
  outcome?: Outcome;
}

/**
 * Reads, cuts and hashes, without ever awaiting. A loop that awaited each read would sit on
 * finished digests while the source is slow; here whichever settles first calls `#onProgress`.
 */
export class Pipeline {
  readonly #reader: ChunkReader;
  readonly #plan: Plan;
  readonly #cutter: Cutter;
  readonly #jobs: Job[] = [];
  readonly #busySerialHashers: Set<Hasher> = new Set();
  #onProgress: () => void = ignore;
  #input: "open" | "reading" | "ended" | "closed" = "open";
  #failed = false;
  #nextIndex = 0;

  /** `inMemory` says that the source is a single piece, which no later read can overwrite. */
  constructor(reader: ChunkReader, plan: Plan, inMemory: boolean) {
    this.#reader = reader;
    this.#plan = plan;
    // With one chunk at a time, no read starts while a hasher still looks at the last piece.
    this.#cutter = new Cutter(plan, inMemory || plan.concurrency === 1);
  }

  /** The next result in order, or `undefined` at the end. It works only while this is pending. */
  next(): ChunkDigest | undefined | Promise<ChunkDigest | undefined> {
    const ready = this.#poll();
    if (ready !== "waiting") return ready;
    const pending = new Promise<ChunkDigest | undefined>((resolve, reject) => {
      this.#onProgress = () => {
        try {
          const result = this.#poll();
          if (result === "waiting") return;
          resolve(result);
        } catch (error) {
          reject(error);
        }
        this.#onProgress = ignore;
      };
    });
    return this.#reader.wait(pending);
  }

  /** Works until the next result is ready or there is nothing to do but wait. */
  #poll(): ChunkDigest | "waiting" | undefined {
    for (;;) {
      this.#reader.throwIfAborted();
      // What was gathered until then must not pass for a short last chunk.
      if (this.#reader.closed) return undefined;
      const first = this.#jobs[0];
      if (first?.outcome) {
        if ("error" in first.outcome) throw first.outcome.error;
        this.#jobs.shift();
        this.#cutter.recycle(first.cut as Cut);
        return first.outcome.chunk;
      }
      if (!first && this.#input === "closed") return undefined;
      if (!this.#canWork()) return "waiting";
      try {
        this.#work();
      } catch (error) {
        this.#failSource(error);
      }
    }
  }

  #canWork(): boolean {
    return (
      !this.#failed &&
      (this.#input === "open" || this.#input === "ended") &&
      this.#jobs.length < this.#plan.concurrency &&
      !this.#busySerialHashers.has(this.#plan.hasherFor(this.#nextIndex))
    );
  }

  #work(): void {
    const ended = this.#input === "ended";
    const cut = ended ? this.#cutter.flush() : this.#cutter.take();
    if (cut) this.#hash(cut);
    else if (ended) this.#input = "closed";
    else this.#read();
  }

  #read(): void {
    this.#input = "reading";
    const step = this.#reader.read();
    if (!(step instanceof Promise)) {
      this.#receive(step);
      return;
    }
    step.then(this.#receiveLater, this.#failLater);
  }

  readonly #receiveLater = (step: Step): void => {
    try {
      this.#receive(step);
    } catch (error) {
      this.#failSource(error);
    }
    this.#onProgress();
  };

  readonly #failLater = (error: unknown): void => {
    this.#failSource(error);
    this.#onProgress();
  };

  #receive(step: Step): void {
    if (!step.done) this.#cutter.feed(step.value);
    this.#input = step.done ? "ended" : "open";
  }

  /** Queues the error behind the chunks that were complete before it. */
  #failSource(error: unknown): void {
    this.#failed = true;
    this.#jobs.push({ outcome: { error } });
  }

  #hash(cut: Cut): void {
    const { call, chunkSize, keepBytes } = this.#plan;
    const index = this.#nextIndex++;
    const { length } = cut.bytes;
    const hasher = this.#plan.hasherFor(index);
    const job: Job = { cut };
    this.#jobs.push(job);

    const succeed = (result: unknown): void => {
      const { algorithm } = hasher;
      // Copied, because a hasher may write every digest into the same memory.
      const digest = viewBytes(`${call}: the digest from ${algorithm}`, result).slice();
      const chunk: ChunkDigest = { index, offset: index * chunkSize, length, algorithm, digest };
      // The cut's memory is the source's, or goes back to the cutter.
      if (keepBytes) (chunk as ChunkWithBytes).bytes = cut.bytes.slice();
      job.outcome = { chunk };
    };
    const fail = (error: unknown): void => {
      this.#failed = true;
      job.outcome = { error };
    };
    try {
      const result = hasher.digest(cut.bytes);
      if (!isThenable(result)) {
        succeed(result);
        return;
      }
      if (hasher.serial) this.#busySerialHashers.add(hasher);
      Promise.resolve(result)
        .then(succeed)
        .catch(fail)
        .then(() => {
          this.#busySerialHashers.delete(hasher);
          this.#onProgress();
        });
    } catch (error) {
      fail(error);
    }
  }
}
