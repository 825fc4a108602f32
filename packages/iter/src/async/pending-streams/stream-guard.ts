import {
  type Failure,
  holdBack,
  ignore,
  isConnection,
  isNodeStream,
  type NodeStream,
} from "@borrowkit/common";

/** A stream, Node's or the web's, or an async iterator, as far as it is used here. */
export interface Resource {
  readonly locked?: boolean;
}

/** The error listeners of all guards: a stream has one guard for each `flatten` below it. */
const guardListeners: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/**
 * Watches one of the `PendingStreams`. Left alone, a Node stream that fails would end the process,
 * and a child's pipe would be drained when the child exits.
 */
export class StreamGuard {
  /** The first error of the stream. Not every library's streams remember it. */
  failure: Failure | undefined;
  readonly #resource: Resource;
  readonly #stream: NodeStream | undefined;
  readonly #report: (error: unknown) => void;
  #state: "waiting" | "reached" | "dropped" = "waiting";
  /** Whether somebody other than the pipeline may be its reader. */
  #disregarded: boolean = false;
  /** Whether, while it waits, its data may go to whoever else listens. */
  #yields: boolean = false;
  /** What a reader has listened for since the stream was reached. */
  #readBy: "data" | "readable" | undefined;
  /** An error that only guards have heard. */
  #unheard: Failure | undefined;
  #letFlow: () => void = ignore;

  /** `report` gets an error that the stream's reader would never hear of. */
  constructor(resource: Resource, report: (error: unknown) => void) {
    this.#resource = resource;
    this.#report = report;
    if (!isNodeStream(resource)) return;
    this.#stream = resource;
    guardListeners.add(this.#onError);
    this.#stream.on("error", this.#onError);
    this.#stream.on("newListener", this.#onListener);
  }

  /** Whether it is a socket or the like, which has more uses than to be read. */
  get isConnection(): boolean {
    return this.#stream !== undefined && isConnection(this.#stream);
  }

  /** Keeps the data in the stream. Unless its reading is `certain`, a connection stays usable. */
  hold(certain: boolean): void {
    const stream = this.#stream;
    this.#state = "waiting";
    this.#yields = !certain && this.isConnection;
    if (!stream || (this.#yields && stream.listeners("data").length > 0)) return;
    this.#letFlow = holdBack(stream);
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

  readonly #onError = (error: unknown): void => {
    if (!this.#stream?.readableEnded) this.failure ??= { error };
    if (!this.#stream?.listeners("error").every((one) => guardListeners.has(one))) return;
    // `pipe` passes no error on, so whoever reads its destination would wait for ever.
    if (this.#readBy === "data") this.#report(error);
    else this.#unheard = { error };
  };

  readonly #onListener = (event: unknown, listener: object): void => {
    if ((event !== "data" && event !== "readable") || listener === ignore) return;
    if (this.#state === "waiting") {
      if (this.#yields) this.#letFlow();
      return;
    }
    this.#readBy = event;
    const failure = this.#unheard;
    // An iterator can ask Node's streams for their error. Anybody else is told again.
    if (!failure || (event === "readable" && this.#stream?.errored)) return;
    this.#unheard = undefined;
    Promise.resolve()
      .then(() => this.#state === "reached" && this.#stream?.emit("error", failure.error))
      .catch(this.#report);
  };
}
