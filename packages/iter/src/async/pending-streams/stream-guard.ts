import { hasMethod, isStream } from "@borrowkit/common";
import type { Failure } from "../engine/close.ts";

/** A stream, Node's or the web's, or an async iterator, as far as it is used here. */
export interface Resource {
  readonly locked?: boolean;
}

/** A Node stream, as far as it is used here. */
interface Emitter {
  on(event: string, listener: (...args: never[]) => void): unknown;
  removeListener(event: string, listener: (...args: never[]) => void): unknown;
  emit(event: string, error: unknown): unknown;
  listeners(event: string): object[];
  readonly destroyed?: boolean;
  readonly readableEnded?: boolean;
  readonly writable?: boolean;
}

/** The listeners of all guards: a stream has one guard for each `flatten` below it. */
const guardListeners: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/**
 * Watches one of the `PendingStreams`. Left alone, a Node stream that fails would end the process,
 * and a child's pipe would be drained when the child exits.
 */
export class StreamGuard {
  readonly #resource: Resource;
  readonly #stream: Emitter | undefined;
  readonly #report: (error: unknown) => void;
  #state: "waiting" | "reached" | "dropped" = "waiting";
  /** Whether somebody other than the pipeline may be its reader. */
  #disregarded: boolean = false;
  /** Whether, while it waits, its data may go to whoever else listens. */
  #yields: boolean = false;
  /** What a reader has listened for since the stream was reached. */
  #readBy: "data" | "readable" | undefined;
  /** An error that only guards have heard. */
  #failure: Failure | undefined;

  /** `report` gets an error that the stream's reader would never hear of. */
  constructor(resource: Resource, report: (error: unknown) => void) {
    this.#resource = resource;
    this.#report = report;
    if (!isStream(resource) || !hasMethod(resource, "listeners")) return;
    this.#stream = resource as Emitter;
    guardListeners.add(this.#onError).add(this.#holdBack);
    this.#stream.on("error", this.#onError);
    this.#stream.on("newListener", this.#onListener);
  }

  /** Whether it is a socket or the like, which has more uses than to be read. */
  get isConnection(): boolean {
    return Boolean(this.#stream?.writable) && !hasMethod(this.#stream, "_transform");
  }

  /** Keeps the data in the stream. Unless its reading is `certain`, a connection stays usable. */
  hold(certain: boolean): void {
    const stream = this.#stream;
    this.#state = "waiting";
    this.#yields = !certain && this.isConnection;
    if (this.#yields && stream?.listeners("data").length) return;
    stream?.on("readable", this.#holdBack);
  }

  /** Leaves the stream to whoever gets it as an item, and notes whether they read it. */
  reach(): void {
    this.#state = "reached";
    this.#disregarded = Boolean(this.#resource.locked);
    this.#letFlow();
  }

  disregard(): void {
    this.#disregarded = true;
  }

  /** Whether it was read to its end or, if the reader is still `streaming`, is being read. */
  isConsumed(streaming: boolean): boolean {
    const stream = this.#stream;
    if (this.#disregarded) return false;
    if (!stream) return Boolean(this.#resource.locked);
    if (!this.#readBy) return false;
    if (stream.destroyed || stream.readableEnded) return true;
    // Whoever listens to a connection's data may only be waiting for one reply.
    return streaming && (this.#readBy === "readable" || !this.isConnection);
  }

  drop(): void {
    this.#state = "dropped";
    this.#letFlow();
    this.#stream?.removeListener("error", this.#onError);
    this.#stream?.removeListener("newListener", this.#onListener);
  }

  /** While a stream has a listener for `readable`, nobody's `resume` drains it. */
  readonly #holdBack = (): void => {};

  #letFlow(): void {
    // Asked first, since even a removal that finds nothing resumes a paused stream.
    if (this.#stream?.listeners("readable").includes(this.#holdBack)) {
      this.#stream.removeListener("readable", this.#holdBack);
    }
  }

  readonly #onError = (error: unknown): void => {
    if (!this.#stream?.listeners("error").every((one) => guardListeners.has(one))) return;
    // `pipe` passes no error on, so whoever reads its destination would wait for ever.
    if (this.#readBy === "data") this.#report(error);
    else this.#failure = { error };
  };

  readonly #onListener = (event: unknown, listener: object): void => {
    if ((event !== "data" && event !== "readable") || guardListeners.has(listener)) return;
    if (this.#state === "waiting") {
      if (this.#yields) this.#letFlow();
      return;
    }
    this.#readBy = event;
    const failure = this.#failure;
    if (!failure || event !== "data") return;
    // An iterator asks a stream for its error. A listener has missed it, and is told again.
    this.#failure = undefined;
    Promise.resolve()
      .then(() => this.#state === "reached" && this.#stream?.emit("error", failure.error))
      .catch(this.#report);
  };
}
