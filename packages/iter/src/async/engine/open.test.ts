import { PassThrough, Readable } from "node:stream";
import { describe, expect, test, vi } from "vitest";
import { iterAsync, peekableAsync } from "../../async.ts";
import { Probe } from "../../testing/probe.ts";
import { settle } from "../../testing/timing.ts";

const failure = new Error("failed");

test("items that are promises are awaited, and a rejected one closes the source", async () => {
  const probe = new Probe([Promise.resolve(1), Promise.reject(failure)]);
  const it = iterAsync(probe).map((n) => n + 1);
  expect((await it.next()).value).toBe(2);
  await expect(it.next()).rejects.toBe(failure);
  expect(probe.closes).toBe(1);
});

test("a string gives its code points", async () => {
  expect(
    await iterAsync("a😀")
      .flatMap(async (char) => char + char)
      .join(),
  ).toBe("a,a,😀,😀");
});

test("wraps nothing twice", () => {
  const it = peekableAsync([1]);
  expect(iterAsync(it)).toBe(it);
  expect(peekableAsync(it)).toBe(it);
});

describe("a ReadableStream", () => {
  /** Without an async iterator, as in some browsers. */
  const stream = (source) =>
    Object.assign(new ReadableStream(source), { [Symbol.asyncIterator]: undefined });

  test("is read to its end and unlocked", async () => {
    const source = stream({
      start(controller) {
        controller.enqueue("a");
        controller.close();
      },
    });
    expect([await iterAsync(source).toArray(), source.locked]).toEqual([["a"], false]);
  });

  test("is cancelled and unlocked on an early exit", async () => {
    const cancel = vi.fn();
    const source = stream({ pull: (controller) => controller.enqueue(1), cancel });
    expect(await iterAsync(source).take(2).toArray()).toEqual([1, 1]);
    expect([cancel.mock.calls.length, source.locked]).toEqual([1, false]);
  });

  test("is unlocked when it fails", async () => {
    const source = stream({ pull: (controller) => controller.error(failure) });
    await expect(iterAsync(source).next()).rejects.toBe(failure);
    expect(source.locked).toBe(false);
  });

  test("is cancelled by an abort while a read hangs", async () => {
    const [cancel, controller] = [vi.fn(), new AbortController()];
    const source = stream({ cancel });
    const pending = iterAsync(source, controller).next();
    await settle();
    controller.abort(failure);
    await expect(pending).rejects.toBe(failure);
    expect([cancel.mock.calls.length, source.locked]).toEqual([1, false]);
  });

  test("is left unlocked when another argument is bad", () => {
    const [free, locked] = [stream(), stream()];
    locked.getReader();
    expect(() => iterAsync([]).zip(free, locked)).toThrow("zip: source must be an unlocked stream");
    expect(() => iterAsync(free, { signal: 1 })).toThrow(TypeError);
    expect(free.locked).toBe(false);
  });
});

describe("a Node stream", () => {
  test("is read, and destroyed on an early exit", async () => {
    const stream = Readable.from([1, 2, 3]);
    expect([await iterAsync(stream).take(2).toArray(), stream.destroyed]).toEqual([[1, 2], true]);
  });

  test("is destroyed even if it was never read", async () => {
    const stream = new PassThrough();
    await iterAsync(stream).take(0).toArray();
    expect(stream.destroyed).toBe(true);
  });

  test("is destroyed by an abort while a read hangs", async () => {
    const [stream, controller] = [new PassThrough(), new AbortController()];
    const pending = iterAsync(stream, controller).next();
    await settle();
    controller.abort(failure);
    await expect(pending).rejects.toBe(failure);
    expect(stream.destroyed).toBe(true);
  });

  test.each([
    ["the source", (stream) => iterAsync(stream)],
    ["chained", (stream) => iterAsync([1]).chain(stream)],
    ["zipped", (stream) => iterAsync([1]).zip(stream)],
  ])("that is %s and fails before its first read rejects that read", async (_, open) => {
    const stream = new PassThrough();
    const it = open(stream);
    stream.destroy(failure);
    await settle();
    await expect(it.toArray()).rejects.toBe(failure);
  });

  test("that fails as it is closed unread throws no uncaught error", async () => {
    const stream = new Readable({ construct: (done) => setImmediate(done, failure) });
    await iterAsync(stream).return();
    await new Promise((resolve) => stream.on("close", resolve));
    expect(stream.errored).toBe(failure);
  });

  test("passes its error on", async () => {
    const stream = new PassThrough();
    const pending = iterAsync(stream).next();
    stream.destroy(failure);
    await expect(pending).rejects.toBe(failure);
  });
});

test.each([
  [[undefined], "source must be an iterable, an iterator or a stream, got undefined"],
  [[Promise.resolve([])], "source must be an iterable, an iterator or a stream, got promise"],
  [[{ [Symbol.asyncIterator]() {} }], "source must be an iterable, an iterator or a stream"],
  [[[], "fast"], 'options must be an object, got "fast"'],
  [[[], AbortSignal.abort()], "options must be an object such as { signal }, got abortsignal"],
  [[[], { signal: new AbortController() }], "signal must be an AbortSignal, got abortcontroller"],
])("refuses arguments %#", (args, message) => {
  expect(() => iterAsync(...args)).toThrow(`iterAsync: ${message}`);
  expect(() => peekableAsync(...args)).toThrow(`peekableAsync: ${message}`);
});

test("refuses an iterator that breaks the protocol", async () => {
  await expect(iterAsync({ next: async () => 1 }).next()).rejects.toThrow(
    "iterAsync: source's iterator result must be an object, got 1",
  );
});
