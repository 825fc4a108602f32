import { getEventListeners } from "node:events";
import { createReadStream } from "node:fs";
import { Readable } from "node:stream";
import { conformance, mapPieces } from "@borrowkit/common/testing";
import { describe, expect, test, vi } from "vitest";
import { hashChunks, verifyChunks } from "../hash.ts";
import { collect, identity, never, settle, slowIdentity } from "../testing/helpers.ts";

for (const concurrency of [1, 3]) {
  conformance(`hashChunks with concurrency ${concurrency}`, {
    bodies: true,
    iterate: (source, options) => {
      // The suite also passes a signal in place of the options.
      const all = Object.assign(options, { chunkSize: 10, concurrency });
      const hasher = { algorithm: "identity", digest: async (bytes) => bytes };
      return mapPieces(
        hashChunks(source, concurrency > 1 ? hasher : identity, all),
        ({ digest }) => digest,
      );
    },
  });
}

conformance("verifyChunks", {
  bodies: true,
  forEach: (source, visit, options) => {
    const digest = async (bytes) => {
      await visit(bytes);
      return bytes;
    };
    const all = Object.assign(options, { chunkSize: 10 });
    return verifyChunks(source, { algorithm: "visit", digest }, [], all);
  },
});

/** Each gives one byte and then hangs, and tells whether it has been closed. */
const stallingSources = {
  "async iterator": () => {
    const steps = [{ value: Uint8Array.of(1) }];
    const iterator = { next: async () => steps.pop() ?? never(), return: vi.fn(async () => ({})) };
    return [
      { [Symbol.asyncIterator]: () => iterator },
      () => iterator.return.mock.calls.length === 1,
    ];
  },
  "web stream": () => {
    const cancel = vi.fn();
    const stream = new ReadableStream({ start: (sink) => sink.enqueue(Uint8Array.of(1)), cancel });
    return [stream, () => cancel.mock.calls.length === 1 && !stream.locked];
  },
  "Node stream": () => {
    const stream = new Readable({ read() {} });
    stream.push(Uint8Array.of(1));
    return [stream, () => stream.destroyed];
  },
};

describe.each(Object.entries(stallingSources))("closes a %s", (_, make) => {
  const reason = new Error("stop");

  test.each([1, 3])("when the loop is left, with concurrency %i", async (concurrency) => {
    const [source, isClosed] = make();
    for await (const _ of hashChunks(source, slowIdentity, { chunkSize: 1, concurrency })) {
      expect(isClosed()).toBe(false);
      break;
    }
    expect(isClosed()).toBe(true);
  });

  test("on return before the first pull", async () => {
    const [source, isClosed] = make();
    await hashChunks(source, identity).return();
    expect(isClosed()).toBe(true);
  });

  test.each(["before", "after"])("on abort %s the call, with no pull", async (when) => {
    const [source, isClosed] = make();
    const controller = new AbortController();
    if (when === "before") controller.abort(reason);
    const chunks = hashChunks(source, identity, { signal: controller.signal });
    controller.abort(reason);
    await settle();
    expect([isClosed(), getEventListeners(controller.signal, "abort")]).toEqual([true, []]);
    await expect(chunks.next()).rejects.toBe(reason);
  });

  test("when the signal had aborted already", async () => {
    const [source, isClosed] = make();
    const chunks = hashChunks(source, identity, { signal: AbortSignal.abort(reason) });
    await expect(chunks.next()).rejects.toBe(reason);
    expect(isClosed()).toBe(true);
  });

  test.each([
    ["the source", identity, 2],
    ["a hasher", { algorithm: "hangs", digest: never }, 1],
  ])("on abort while %s hangs", async (_, hasher, chunkSize) => {
    const [source, isClosed] = make();
    const controller = new AbortController();
    const pending = hashChunks(source, hasher, { chunkSize, signal: controller.signal }).next();
    await settle();
    controller.abort(reason);
    await expect(pending).rejects.toBe(reason);
    expect(isClosed()).toBe(true);
  });

  test("on abort between pulls, without waiting for the next", async () => {
    const [source, isClosed] = make();
    const controller = new AbortController();
    const chunks = hashChunks(source, identity, { chunkSize: 1, signal: controller.signal });
    await chunks.next();
    controller.abort(reason);
    await settle();
    expect(isClosed()).toBe(true);
    await expect(chunks.next()).rejects.toBe(reason);
  });
});

test("a generator that aborts its own run is closed", async () => {
  const controller = new AbortController();
  const cleanUp = vi.fn();
  function* source() {
    try {
      controller.abort("too large");
      yield Uint8Array.of(1);
    } finally {
      cleanUp();
    }
  }
  const chunks = hashChunks(source(), identity, { signal: controller.signal });
  await expect(chunks.next()).rejects.toBe("too large");
  expect(cleanUp).toHaveBeenCalledOnce();
});

const endless = (onReturn) => ({
  [Symbol.asyncIterator]: () => ({
    next: async () => ({ value: Uint8Array.of(1) }),
    return: onReturn,
  }),
});

test("an early exit reports an error from closing", async () => {
  const chunks = hashChunks(
    endless(() => Promise.reject("stuck")),
    identity,
    { chunkSize: 1 },
  );
  await chunks.next();
  await expect(chunks.return()).rejects.toBe("stuck");
});

test("an abort gets through a source that hangs while closing", async () => {
  const controller = new AbortController();
  const chunks = hashChunks(endless(never), identity, { chunkSize: 1, signal: controller.signal });
  await chunks.next();
  const closing = chunks.return();
  await settle();
  controller.abort("stop");
  await expect(closing).rejects.toBe("stop");
});

test("a stream that ends or fails is unlocked, and no listener stays on the signal", async () => {
  const { signal } = new AbortController();
  const ends = ReadableStream.from([Uint8Array.of(1)]);
  const fails = new ReadableStream({ pull: (sink) => sink.error("broken") });
  await collect(hashChunks(ends, identity, { signal }));
  await expect(collect(hashChunks(fails, identity, { signal }))).rejects.toBe("broken");
  expect([ends.locked, fails.locked, getEventListeners(signal, "abort")]).toEqual([
    false,
    false,
    [],
  ]);
});

test("a Node stream of text is refused and closed", async () => {
  const stream = Readable.from(["a", "b"]);
  await expect(collect(hashChunks(stream, identity))).rejects.toThrow(
    "hashChunks: each piece of source must be bytes, got a string",
  );
  expect(stream.destroyed).toBe(true);
});

test("a Node stream's error waits for the first pull", async () => {
  const stream = createReadStream(new URL("no-such-file", import.meta.url));
  const chunks = hashChunks(stream, identity);
  await new Promise((resolve) => stream.on("close", resolve));
  await expect(chunks.next()).rejects.toMatchObject({ code: "ENOENT" });
});
