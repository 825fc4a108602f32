import { Readable } from "node:stream";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { bytes, outcome } from "../testing/helpers.ts";

function streamOf(...chunks: unknown[]) {
  return new ReadableStream({
    start(controller) {
      for (const chunk of chunks) controller.enqueue(chunk);
      controller.close();
    },
  });
}

function shared(from: Uint8Array) {
  const view = new Uint8Array(new SharedArrayBuffer(from.length));
  view.set(from);
  return view;
}

function* throughOneBuffer(whole: Uint8Array) {
  const buffer = Buffer.alloc(1);
  for (const byte of whole) yield buffer.fill(byte);
}

const encoded = bytes("a\né");

test.each([
  ["a string", "a\né"],
  ["a Uint8Array", encoded],
  ["a Buffer", Buffer.from("a\né")],
  ["an ArrayBuffer", encoded.buffer],
  ["a DataView of part of a buffer", new DataView(bytes("xa\néx").buffer, 1, 4)],
  ["shared memory", shared(encoded).buffer],
  ["bytes from another realm", runInNewContext("Uint8Array.of(97, 10, 195, 169)")],
  ["a buffer from another realm", runInNewContext("Uint8Array.of(97, 10, 195, 169).buffer")],
  ["a Blob", new Blob(["a\n", "é"])],
  ["a ReadableStream", streamOf("a", "\né")],
  ["a stream that is not iterable", { getReader: () => streamOf(encoded).getReader() }],
  ["a Node stream", Readable.from([encoded])],
  ["strings and bytes mixed", [bytes("a"), "\n", bytes(0xc3), "", bytes(0xa9)]],
  ["a generator that reuses its buffer", throughOneBuffer(encoded)],
])("reads %s", async (_, source) => {
  expect(await outcome(source)).toEqual({ lines: ["a", "é"] });
});

test("unlocks a stream that was read to its end", async () => {
  const stream = streamOf("a");
  await outcome(stream);
  expect(stream.locked).toBe(false);
});

test.each([
  [undefined, "undefined"],
  [null, "null"],
  [1n, "1n"],
  [Symbol("s"), "Symbol(s)"],
  [Object.create(null), "object"],
  [Promise.resolve("a"), "promise"],
  [() => "a", "function"],
])("refuses a source that is none: %#", async (source, got) => {
  expect((await outcome(source)).error).toBe(
    `TypeError: forEachLine: source must be a string, bytes, a Blob, a Response, a stream or an iterable, got ${got}`,
  );
});

test("refuses a chunk that is neither text nor bytes", async () => {
  expect(await outcome(["a\n", [98]])).toEqual({
    lines: ["a"],
    error: "TypeError: forEachLine: each chunk must be a string or bytes, got array",
  });
});
