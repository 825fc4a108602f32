import { checkBoolean, checkLimit, refuse, refuseNumber, signalOf } from "@borrowkit/common";
import type { AbortScope } from "./engine/abort-scope.ts";

/** Options of `iterAsync` and `peekableAsync`. */
export interface IterAsyncOptions {
  /** Closes the source, and rejects whatever is waiting with `signal.reason`. */
  signal?: AbortSignal | undefined;
}

/** Options of `findMapAny`. */
export interface FindMapAnyOptions {
  /** How many calls may run at once. The default is 1. */
  concurrency?: number | undefined;
}

/** Options of `forEach`. */
export interface ForEachOptions {
  /** How many calls may run at once. The default is 1. */
  concurrency?: number | undefined;
}

/** Options of `flatMap`. */
export interface FlatMapOptions {
  /** How many inner sources are read at once, their items mixed as they come. The default is 1. */
  concurrency?: number | undefined;
}

/** Options of `map`. */
export interface MapOptions {
  /** How many calls may run at once. The default is 1. */
  concurrency?: number | undefined;
  /**
   * How many finished results may wait to be consumed, beyond the calls that are running. With the
   * default of 0, a result that waits keeps its call's place, so one slow call idles the rest.
   */
  buffer?: number | undefined;
  /** Whether results keep the source's order, as by default, or come as soon as they are ready. */
  ordered?: boolean | undefined;
}

/** The options of `map`, checked and with their defaults. */
export type Schedule = { [Key in keyof MapOptions]-?: NonNullable<MapOptions[Key]> };

/** Options of `chunks`. */
export interface ChunksOptions {
  /** How many milliseconds a chunk's first item may wait before the chunk is yielded short. */
  maxWait?: number | undefined;
}

/** Timers take a longer delay for none at all. */
const MAX_DELAY = 2 ** 31 - 1;

/** Refuses anything but a delay that a timer can keep, or `Infinity` for never. */
export function checkDelay(subject: string, ms: unknown): void {
  if (!(typeof ms === "number" && ms >= 0 && (ms <= MAX_DELAY || ms === Infinity))) {
    refuseNumber(subject, `from 0 to ${MAX_DELAY} milliseconds, or Infinity`, ms);
  }
}

/** Checks the options of a method of a pipeline, whose signal, if any, is that of `abortScope`. */
function checkOptions(call: string, options: object, abortScope: AbortScope | undefined): void {
  const signal = signalOf(call, options);
  // Node's stream helpers take a signal here, where it would cancel nothing.
  if (signal && signal !== abortScope?.signal) {
    refuse(`${call}: signal`, "given to iterAsync or peekableAsync", signal);
  }
}

/** The checked `concurrency` option. */
export function concurrencyOf(
  call: string,
  options: ForEachOptions,
  abortScope?: AbortScope,
): number {
  checkOptions(call, options, abortScope);
  const { concurrency = 1 } = options;
  checkLimit(`${call}: concurrency`, concurrency, 1);
  return concurrency;
}

/** Checks the options of `map`. */
export function scheduleOf(options: MapOptions, abortScope?: AbortScope): Schedule {
  const concurrency = concurrencyOf("map", options, abortScope);
  const { buffer = 0, ordered = true } = options;
  checkLimit("map: buffer", buffer, 0);
  checkBoolean("map: ordered", ordered);
  return { concurrency, buffer, ordered };
}

/** The checked `maxWait` option. */
export function maxWaitOf(options: ChunksOptions, abortScope?: AbortScope): number | undefined {
  checkOptions("chunks", options, abortScope);
  const { maxWait } = options;
  if (maxWait !== undefined) checkDelay("chunks: maxWait", maxWait);
  return maxWait;
}
