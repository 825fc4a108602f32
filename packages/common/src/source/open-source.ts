import { refuse } from "../refuse.ts";
import { hasMethod } from "../values.ts";
import { type AnyIterator, type Failure, iteratorChannel } from "./channel.ts";
import { nodeStreamChannel } from "./node-channel.ts";
import { isNodeStream } from "./node-stream.ts";
import { Source } from "./source.ts";
import { isWebStream, webStreamChannel } from "./web-stream.ts";

const anySource = "an iterable, an iterator or a stream";

/** Whether `value` is a Node or web stream: something that is open before it is read. */
export function isStream(value: unknown): boolean {
  return isWebStream(value) || isNodeStream(value);
}

/** Whether `value` is a stream, an iterable or an iterator, sync or async. */
export function isSource(value: unknown): boolean {
  return (
    hasMethod(value, Symbol.iterator) ||
    hasMethod(value, Symbol.asyncIterator) ||
    isWebStream(value) ||
    hasMethod(value, "next")
  );
}

/** Refuses what `openSource` could not read, without touching it. */
export function checkSource(subject: string, source: unknown): void {
  if (!isSource(source)) refuse(subject, anySource, source);
  if (isWebStream(source) && source.locked) {
    throw new TypeError(`${subject} must be an unlocked stream, got a locked one`);
  }
}

function iteratorOf(subject: string, source: unknown): AnyIterator {
  const iterable = source as Partial<Iterable<unknown> & AsyncIterable<unknown>>;
  const iterate: (() => unknown) | undefined =
    iterable[Symbol.asyncIterator] ?? iterable[Symbol.iterator];
  const iterator = iterate ? iterate.call(source) : source;
  return hasMethod(iterator, "next")
    ? (iterator as AnyIterator)
    : refuse(subject, anySource, source);
}

/**
 * Checks a source and takes it over, so that nothing it holds is lost. It pulls no item yet.
 *
 * @param earlier An error that a Node stream has emitted already, and may not remember.
 */
export function openSource<T = unknown>(
  subject: string,
  source: unknown,
  earlier?: Failure,
): Source<T> {
  checkSource(subject, source);
  if (isWebStream(source)) return new Source(subject, webStreamChannel(source));
  return new Source(
    subject,
    isNodeStream(source)
      ? nodeStreamChannel(source, () => iteratorOf(subject, source), earlier)
      : iteratorChannel(iteratorOf(subject, source)),
  );
}
