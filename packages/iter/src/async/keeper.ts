import { hasMethod, isObject, isStream, openSource, tagOf } from "@borrowkit/common";
import { closeQuietly } from "./close.ts";

/** A stream, Node's or the web's, or an async iterator, as far as it is used here. */
interface Resource {
  on?(event: string, listener: () => void): unknown;
  off?(event: string, listener: () => void): unknown;
  readonly destroyed?: boolean;
  readonly locked?: boolean;
}

const SAMPLE_SIZE = 16;

function listen(): void {}

function isSpent(resource: Resource): boolean {
  return Boolean(resource.destroyed || resource.locked);
}

/** Whether all of `value`'s items can be seen without consuming them. */
export function isCollection(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || value instanceof Set || value instanceof Map;
}

/** Whether `value` is open before it is read. A generator is not, but `lines(stream)` is. */
export function isResource(value: unknown): value is Resource {
  return (
    isStream(value) ||
    (hasMethod(value, Symbol.asyncIterator) &&
      hasMethod(value, "return") &&
      tagOf(value) !== "AsyncGenerator")
  );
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

function close(resource: Resource): Promise<void> {
  return closeQuietly({ close: () => openSource("flatten: item", resource).close() });
}

/**
 * Looks after the streams that wait upstream of a `flatten` or `flatMap`, in an array for example.
 * Left alone, one that fails would end the process, a child's pipe would be drained when the child
 * exits, and those never reached would stay open. It does not open them, which would lock a web
 * stream against the callback that is to receive it.
 */
export class Keeper {
  readonly #held: Set<Resource> = new Set();
  /** The first few that were open when their turn came. What becomes of them tells of the rest. */
  readonly #sample: Resource[] = [];
  /** What has been flattened since then: only collections in hand, or something async. */
  #flattened: "nothing" | "sync" | "async" = "nothing";
  /** Set on closing: whether the streams that were not reached are this pipeline's to close. */
  #owns: boolean | undefined;

  /** Takes care of the streams in `item`, which has to wait for its turn. */
  hold(item: unknown): void {
    forResources(item, this.#hold);
  }

  readonly #hold = (resource: Resource): void => {
    if (this.#owns) void close(resource);
    else if (this.#owns === undefined && !this.#held.has(resource)) {
      this.#held.add(resource);
      if (!isStream(resource)) return;
      // A stream remembers its error for its reader. This listener stays until there is one.
      resource.off?.("error", listen);
      resource.on?.("error", listen);
      resource.on?.("readable", listen);
    }
  };

  /** Lets go of the streams in `item`, whose turn has come. */
  release(item: unknown): void {
    if (this.#held.size > 0) forResources(item, this.#release);
  }

  readonly #release = (resource: Resource): void => {
    if (!this.#held.delete(resource)) return;
    if (this.#sample.length < SAMPLE_SIZE && !isSpent(resource)) this.#sample.push(resource);
    if (isStream(resource)) resource.off?.("readable", listen);
  };

  /** Notes a source that is about to be flattened. */
  notice(inner: unknown): void {
    if (this.#sample.length === 0 || this.#flattened === "async") return;
    this.#flattened = isStream(inner) || hasMethod(inner, Symbol.asyncIterator) ? "async" : "sync";
  }

  /** Closes the streams that were never reached, if the pipeline was going to read them. */
  close(): Promise<unknown> | undefined {
    // `flatMap((socket) => socket.tags)` has no business with the sockets themselves.
    const owns = this.#flattened !== "sync" || this.#sample.some(isSpent);
    this.#owns = owns;
    const unreached = [...this.#held];
    for (const resource of unreached) {
      this.#release(resource);
      if (!owns && isStream(resource)) resource.off?.("error", listen);
    }
    return owns && unreached.length > 0 ? Promise.all(unreached.map(close)) : undefined;
  }
}
