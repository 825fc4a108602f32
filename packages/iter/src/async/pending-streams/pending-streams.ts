import {
  type Failure,
  hasMethod,
  INTERRUPT,
  isObject,
  isSource,
  isStream,
  openSource,
  tagOf,
} from "@borrowkit/common";
import type { Watcher } from "../engine/cursor.ts";
import { isCollection } from "../engine/open.ts";
import { type Resource, StreamGuard } from "./stream-guard.ts";

/** How many streams stay watched after their turn has come. More would grow without end. */
const MAX_REACHED = 64;

/** Whether `value` is a source that is open before it is read, which of generators only ours are. */
function isResource(value: unknown): value is Resource {
  if (isStream(value)) return isSource(value);
  if (!hasMethod(value, Symbol.asyncIterator) || !hasMethod(value, "return")) return false;
  return tagOf(value) !== "AsyncGenerator" || hasMethod(value, INTERRUPT);
}

/** Visits `item` if it is a resource, or else those directly in it, as in an entry of a `Map`. */
function forResources(item: unknown, visit: (resource: Resource) => void): void {
  if (!isObject(item)) return;
  if (!isCollection(item)) {
    if (isResource(item)) visit(item);
    return;
  }
  for (const inner of item) if (isObject(inner) && isResource(inner)) visit(inner);
}

async function close(resource: Resource, cause?: Failure): Promise<void> {
  try {
    await openSource("flatten: item", resource).close(cause);
  } catch {}
}

/**
 * Looks after the streams that wait upstream of a `flatten` or `flatMap`, in an array for example.
 * It does not open them, which would lock a web stream against the callback that is to receive it.
 *
 * Closing cannot be undone, and `flatMap((socket) => socket.tags)` has no business with the sockets.
 * So those never reached are closed only on proof that the pipeline would have read them.
 */
export class PendingStreams implements Watcher {
  /** Whether each item that waits is itself flattened, with no stage or callback in between. */
  readonly #direct: boolean;
  readonly #report: (error: unknown) => void;
  readonly #waiting: Map<Resource, StreamGuard> = new Map();
  readonly #reached: Map<unknown, StreamGuard> = new Map();
  /** What was made of the latest item: nothing yet, items in hand, or a source that may read on. */
  #made: "nothing" | "sync" | "async" = "nothing";
  #proven: boolean = false;
  #exhausted: boolean = false;
  /** Set on closing: whether the streams that were not reached are this pipeline's to close. */
  #owns: boolean | undefined;

  /** `report` gets the error of a stream whose reader would never hear of it. */
  constructor(direct: boolean, report: (error: unknown) => void) {
    this.#direct = direct;
    this.#report = report;
  }

  /** The error that `inner` emitted while it waited, if it is one of the streams. */
  failureOf(inner: unknown): Failure | undefined {
    return this.#reached.size > 0 ? this.#reached.get(inner)?.failure : undefined;
  }

  /** Takes care of the streams in `item`, which has to wait for its turn. */
  hold(item: unknown): void {
    if (this.#direct && isObject(item)) this.#proven ||= isResource(item);
    forResources(item, this.#hold);
  }

  readonly #hold = (resource: Resource): void => {
    if (this.#owns) void close(resource);
    else if (this.#owns === undefined && !this.#waiting.has(resource)) {
      const guard = this.#reached.get(resource) ?? new StreamGuard(resource, this.#report);
      this.#reached.delete(resource);
      guard.hold(this.#proven);
      this.#waiting.set(resource, guard);
    }
  };

  /** Lets go of the streams in `item`, whose turn has come. */
  release(item: unknown): void {
    if (this.#waiting.size > 0) forResources(item, this.#release);
  }

  readonly #release = (resource: Resource): void => {
    const guard = this.#waiting.get(resource);
    if (!guard) return;
    if (this.#made === "sync") {
      // Earlier streams may have left the pipeline as items: the consumer's reading proves nothing.
      for (const earlier of this.#reached.values()) earlier.disregard();
      this.#made = "nothing";
    }
    for (const [oldest, itsGuard] of this.#reached) {
      if (this.#reached.size < MAX_REACHED) break;
      itsGuard.drop();
      this.#reached.delete(oldest);
    }
    this.#waiting.delete(resource);
    this.#reached.set(resource, guard);
    guard.reach();
  };

  /** Notes a source that is about to be flattened. */
  notice(inner: unknown): void {
    if (this.#proven || this.#reached.size === 0) return;
    const isAsync = isStream(inner) || hasMethod(inner, Symbol.asyncIterator);
    this.#proven = this.#reached.has(inner) || this.#seesReading(isAsync);
    this.#made = isAsync ? "async" : "sync";
  }

  #seesReading(streaming: boolean): boolean {
    if (this.#made === "sync" && !streaming) return false;
    return Array.from(this.#reached.values()).some((guard) => guard.isConsumed(streaming));
  }

  /** For a pipeline that was aborted before it began: closes all that is good only for reading. */
  abandon(): void {
    for (const [resource, guard] of this.#waiting) if (!guard.isConnection) void close(resource);
  }

  /** Notes that no more items come. What still waits was cut off upstream, as by a `take`. */
  exhaust(): void {
    this.#exhausted = true;
  }

  /** Closes the streams that were never reached, if the pipeline was going to read them. */
  close(cause?: Failure): Promise<unknown> | undefined {
    this.#owns = !this.#exhausted && (this.#proven || this.#seesReading(this.#made === "async"));
    const closings = this.#owns ? Array.from(this.#waiting.keys(), (one) => close(one, cause)) : [];
    for (const guards of [this.#waiting, this.#reached]) {
      for (const guard of guards.values()) guard.drop();
      guards.clear();
    }
    return closings.length > 0 ? Promise.all(closings) : undefined;
  }
}
