import { Socket } from "node:net";
import type { AsyncDisposal } from "@borrowkit/common";
import { expectTypeOf, test } from "vitest";
import { frames } from "../bytes.ts";

test("a frame is what read returns, less undefined", () => {
  const chunks = frames(new Socket(), (cursor) => cursor.cut(2));
  expectTypeOf(chunks).toEqualTypeOf<AsyncIterableIterator<Uint8Array> & AsyncDisposal>();
  const numbers = frames(new Response(), (cursor) => (cursor.peek() ? cursor.u8() : null));
  expectTypeOf(numbers).toEqualTypeOf<AsyncIterableIterator<number | null> & AsyncDisposal>();
});

test("await using accepts the iterator", () => {
  expectTypeOf(frames("", (cursor) => cursor.u8())).toExtend<AsyncDisposable>();
});

test("a source of text does not compile", () => {
  // @ts-expect-error: chunks are bytes
  frames(new ReadableStream<string>(), (cursor) => cursor.u8());
});
