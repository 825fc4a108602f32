import { PassThrough, Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { setImmediate as nextTurn } from "node:timers/promises";
import { inspect, promisify } from "node:util";
import { Minipass } from "minipass";
import { expect, test, vi } from "vitest";
import yauzl from "yauzl";
import yazl from "yazl";
import { bufferedIterator, isStream, openBytes, openChunks, openSource } from "../index.ts";
import { never } from "../testing/fixtures.ts";

const error = new Error("broken");

test("tells streams from other sources", () => {
  const values = [new PassThrough(), new ReadableStream(), [], { destroy() {} }];
  expect(values.map(isStream)).toEqual([true, true, false, false]);
});

test("refuses an iterable whose iterator or results are malformed", () => {
  expect(() => openSource("f: source", { [Symbol.iterator]: () => 1 })).toThrow(
    "f: source must be an iterable, an iterator or a stream, got object",
  );
  expect(() => openSource("f: source", { next: () => 1 }).read()).toThrow(
    "f: source's iterator result must be an object, got 1",
  );
});

test("waits for a slow close, and reports its failure", async () => {
  const cancel = () => nextTurn().then(() => Promise.reject(error));
  const source = openSource("f: source", new ReadableStream({ cancel }));
  await expect(source.close()).rejects.toBe(error);
  expect(source.read()).toEqual({ done: true, value: undefined });
});

test("closes a generator that aborts its own reading", async () => {
  const controller = new AbortController();
  const cleanUp = vi.fn();
  function* chunks() {
    try {
      controller.abort(error);
      yield "a";
    } finally {
      cleanUp();
    }
  }
  const reader = openChunks("f", chunks(), controller.signal);
  reader.read();
  await expect(reader.wait(never())).rejects.toBe(error);
  expect(cleanUp).toHaveBeenCalledOnce();
});

test("hears an error that a stream only emits, before the first read", () => {
  const stream = new PassThrough();
  const source = openSource("f: source", stream);
  stream.emit("error", error);
  expect(() => source.read()).toThrow(error);
  expect(stream.destroyed).toBe(true);
});

test("keeps to the iterator of a stream that has its own", async () => {
  const stream = Readable.from(["raw", "raw"]);
  stream[Symbol.asyncIterator] = async function* () {
    yield "cooked";
    throw error;
  };
  const source = openSource("f: source", stream);
  expect((await source.read()).value).toBe("cooked");
  await expect(source.read()).rejects.toBe(error);
});

test("does not wait for a Minipass stream that was destroyed between reads", async () => {
  const stream = new Minipass();
  stream.write("a");
  const source = openSource("f: source", stream);
  await source.read();
  stream.destroy();
  await expect(source.read()).rejects.toThrow("stream destroyed");
});

test("reads nothing of a zip entry that is closed before its turn", async () => {
  const archive = new yazl.ZipFile();
  archive.addBuffer(Buffer.alloc(300_000), "stored", { compress: false });
  archive.end();
  const bytes = await buffer(archive.outputStream);
  const zip = await promisify(yauzl.fromBuffer)(bytes, {});
  const entry = await new Promise((resolve) => zip.once("entry", resolve));
  const stream = await promisify(zip.openReadStream).call(zip, entry);
  const read = vi.spyOn(stream, "_read");
  const source = openSource("f: source", stream);
  await nextTurn();
  await source.close();
  expect([read.mock.calls.length, stream.destroyed]).toEqual([0, true]);
});

test("encodes a long string without cutting a character", () => {
  const text = `a${"😀".repeat(70_000)}`;
  const reader = openBytes("f", text);
  const pieces = [];
  for (let step = reader.read(); !step.done; step = reader.read()) pieces.push(step.value);
  expect(pieces.length).toBeGreaterThan(1);
  expect(Buffer.concat(pieces).toString()).toBe(text);
});

test("names a missing TextEncoder", ({ onTestFinished }) => {
  onTestFinished(() => vi.unstubAllGlobals());
  vi.stubGlobal("TextEncoder", undefined);
  expect(() => openBytes("f", "a")).toThrow("f: reading a string needs TextEncoder");
});

function letters(source, take = (inHand) => inHand.shift()) {
  const reader = openChunks("f", source);
  const inHand = [];
  return bufferedIterator("Letters", reader, {
    take: () => take(inHand),
    async refill() {
      const { done, value = "" } = await reader.read();
      inHand.push(...value);
      return !done;
    },
  });
}

test("an iterator answers overlapping calls in order, and prints without pulling", async () => {
  const iterator = letters(["ab", "c"]);
  expect(inspect(iterator)).toBe("Letters { finished: false }");
  const steps = await Promise.all([1, 2, 3, 4].map(iterator.next));
  expect(steps.map(({ value }) => value)).toEqual(["a", "b", "c", undefined]);
});

test("return ends a read that is stuck", async () => {
  const source = { next: never, return: vi.fn() };
  const iterator = letters(source);
  const stuck = iterator.next();
  await nextTurn();
  await iterator.return();
  expect((await stuck).done).toBe(true);
  expect(source.return).toHaveBeenCalledOnce();
});

test("an item that cannot be cut closes the source, and ends the iterator", async () => {
  const source = { next: never, return: vi.fn() };
  const iterator = letters(source, () => {
    throw error;
  });
  await expect(iterator.next()).rejects.toBe(error);
  expect(source.return).toHaveBeenCalledOnce();
  expect((await iterator.next()).done).toBe(true);
});
