import { createReadStream } from "node:fs";
import type { ReadableStream as NodeWebStream } from "node:stream/web";
import { expectTypeOf, test } from "vitest";
import { type LineSource, lines } from "../index.ts";

test("every kind of source fits", () => {
  expectTypeOf<
    string | Uint8Array | ArrayBuffer | DataView | Blob | File | Response
  >().toExtend<LineSource>();
  expectTypeOf<ReadableStream<Uint8Array> | NodeWebStream<string>>().toExtend<LineSource>();
  expectTypeOf<Pick<ReadableStream<string>, "getReader">>().toExtend<LineSource>();
  expectTypeOf<string[] | AsyncGenerator<Uint8Array | string>>().toExtend<LineSource>();
  expectTypeOf(lines(createReadStream("log"))).toExtend<AsyncIterable<string>>();
});

test("other things do not", () => {
  // @ts-expect-error: numbers are no chunks
  lines([1, 2]);
  // @ts-expect-error: nor in a stream
  lines(new ReadableStream<number>());
  // @ts-expect-error: await it first
  lines(fetch(""));
});
