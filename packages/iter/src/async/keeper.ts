import { hasMethod, isObject, isStream, openSource, tagOf } from "@borrowkit/common";
import { closeQuietly } from "./close.ts";

/** A stream, Node's or the web's, or an async iterator, as far as it is used here. */
interface Resource {
  on?(event: string, listener: () => void): unknown;
  off?(event: string, listener: () => void): unknown;
  readonly destroyed?: boolean;
  readonly locked?: boolean;
}

function listen(): void {}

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
  #lastReleased: Resource | undefined;
  /** False once the pipeline shows that it leaves its streams unread: then they are not its own. */
  #reads: boolean = true;
  #closed: boolean = false;

  /** Takes care of the streams in `item`, which has to wait for its turn. */
  hold(item: unknown): void {
    forResources(item, this.#hold);
  }

  readonly #hold = (resource: Resource): void => {
    if (this.#closed) {
      if (this.#reads) void close(resource);
    } else if (!this.#held.has(resource)) {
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
    this.#lastReleased = undefined;
    if (this.#held.size > 0) forResources(item, this.#release);
  }

  readonly #release = (resource: Resource): void => {
    if (!this.#held.delete(resource)) return;
    this.#lastReleased = resource;
    if (isStream(resource)) resource.off?.("readable", listen);
  };

  /** Learns from what is to be flattened, which in `(socket) => socket.tags` is no reading. */
  notice(inner: unknown): void {
    const last = this.#lastReleased;
    if (!last) return;
    const isAsync = isStream(inner) || hasMethod(inner, Symbol.asyncIterator);
    this.#reads = isAsync || Boolean(last.destroyed || last.locked);
  }

  /** Closes the streams that were never reached. */
  close(): Promise<unknown> | undefined {
    this.#closed = true;
    const unreached = [...this.#held];
    for (const resource of unreached) {
      this.#release(resource);
      if (!this.#reads && isStream(resource)) resource.off?.("error", listen);
    }
    return this.#reads && unreached.length > 0 ? Promise.all(unreached.map(close)) : undefined;
  }
}
