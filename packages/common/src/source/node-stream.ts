import { hasMethod } from "../values.ts";
import type { AnyIterator } from "./channel.ts";

/** A Node stream, as far as it is used here. */
export interface NodeStream {
  readonly destroyed?: boolean;
  readonly errored?: unknown;
  readonly readableEnded?: boolean;
  readonly readableFlowing?: boolean | null;
  readonly _readableState?: { pipesCount?: number; reading?: boolean };
  /** A string only on the request that an HTTP server received. */
  readonly method?: unknown;
  readonly writable?: boolean;
  socket?: { resume?(): unknown } | null | undefined;
  _dump?(): void;
  iterator?(options: { destroyOnReturn: boolean }): AnyIterator;
  on(event: string, listener: (...args: never[]) => void): unknown;
  removeListener(event: string, listener: (...args: never[]) => void): unknown;
  listeners(event: string): object[];
  emit(event: string, error?: unknown): unknown;
  read(): unknown;
  destroy(): unknown;
}

/** Whether `value` is a Node stream, and not just something that has a `destroy` method. */
export function isNodeStream(value: unknown): value is NodeStream {
  return (
    hasMethod(value, "pipe") && hasMethod(value, "removeListener") && hasMethod(value, "destroy")
  );
}

/** Whether writes go to somebody else, as on a socket, and not round to the reader. */
export function isConnection(stream: NodeStream): boolean {
  return stream.writable === true && !hasMethod(stream, "_transform");
}
