import { getEventListeners } from "node:events";
import { createReadStream } from "node:fs";
import { PassThrough } from "node:stream";
import { setImmediate } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { bytes, outcome, readers } from "../testing/helpers.ts";

const reason = new Error("stop");
const never = () => new Promise<never>(() => {});
const nothing = () => {};
const fail = () => {
  throw reason;
};

/** Sources that give one chunk and then stall, and can tell whether they were closed. */
const stalling = {
  "a Node stream"(chunk: Uint8Array) {
    const source = new PassThrough();
    source.write(chunk);
    return { source, isClosed: () => source.destroyed };
  },
  "a ReadableStream"(chunk: Uint8Array) {
    let cancelled = false;
    const source = new ReadableStream({
      start: (controller) => controller.enqueue(chunk),
      cancel() {
        cancelled = true;
      },
    });
    return { source, isClosed: () => cancelled && !source.locked };
  },
  "an async iterator"(chunk: Uint8Array) {
    const steps = [{ value: chunk }];
    let returns = 0;
    const iterator = { next: () => steps.pop() ?? never(), return: async () => returns++ };
    return { source: { [Symbol.asyncIterator]: () => iterator }, isClosed: () => returns === 1 };
  },
};

describe.each(readers)("%s", (_, read) => {
  describe.each(Object.entries(stalling))("closes %s", (_, make) => {
    test("when the caller's code throws", async () => {
      const { source, isClosed } = make(bytes("a\n"));
      await expect(read(source, fail)).rejects.toBe(reason);
      expect(isClosed()).toBe(true);
    });

    test.each([bytes("a\n", 0xff, "\n"), bytes("a\nlong")])("at bad input", async (chunk) => {
      const { source, isClosed } = make(chunk);
      await expect(read(source, nothing, { maxLineLength: 2 })).rejects.toThrow("line 2");
      expect(isClosed()).toBe(true);
    });

    test("for a signal that has already aborted", async () => {
      const { source, isClosed } = make(bytes("a\n"));
      const result = await outcome(source, { signal: AbortSignal.abort(reason) }, read);
      expect([result, isClosed()]).toEqual([{ lines: [], error: "Error: stop" }, true]);
    });

    test("for a signal during a read, without giving out half a line", async () => {
      const { source, isClosed } = make(bytes("a\nhal"));
      const controller = new AbortController();
      const result = outcome(source, { signal: controller.signal }, read);
      await setImmediate();
      controller.abort(reason);
      expect([await result, isClosed()]).toEqual([{ lines: ["a"], error: "Error: stop" }, true]);
    });
  });

  test.each(["a\nb\n", "a"])("stops at the very line that aborts, in %j", async (text) => {
    const controller = new AbortController();
    const seen: string[] = [];
    const abort = async (line: string) => {
      seen.push(line);
      controller.abort(reason);
    };
    await expect(read(text, abort, { signal: controller.signal })).rejects.toBe(reason);
    expect(seen).toEqual(["a"]);
  });

  test("aborts although a generator is stuck", async () => {
    async function* stuck() {
      yield await never();
    }
    await expect(read(stuck(), nothing, { signal: AbortSignal.timeout(1) })).rejects.toMatchObject({
      name: "TimeoutError",
    });
  });

  test("leaves no listener on the signal", async () => {
    const { signal } = new AbortController();
    await outcome("a", { signal }, read);
    await outcome(bytes(0xff), { signal }, read);
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });

  test("passes on a source's error, after its whole lines only", async () => {
    async function* broken() {
      yield "a\nhal";
      throw reason;
    }
    expect(await outcome(broken(), {}, read)).toEqual({ lines: ["a"], error: "Error: stop" });
    const errored = new ReadableStream({ pull: fail });
    await expect(read(errored, nothing)).rejects.toBe(reason);
    expect(errored.locked).toBe(false);
    await expect(read(createReadStream("no such file"), nothing)).rejects.toThrow("ENOENT");
  });

  test("waits for the source to close, and lets no failure there hide the first error", async () => {
    let closed = false;
    const iterator = {
      next: () => ({ value: "a\n" }),
      async return() {
        await setImmediate();
        closed = true;
        throw new Error("could not close");
      },
    };
    await expect(read({ [Symbol.asyncIterator]: () => iterator }, fail)).rejects.toBe(reason);
    expect(closed).toBe(true);
  });

  test("reads no further than the caller has got", async () => {
    const log: string[] = [];
    function* source() {
      for (const chunk of ["a\r", "\nb\n"]) {
        log.push("read");
        yield bytes(chunk);
      }
    }
    await read(source(), async (line) => {
      await setImmediate();
      log.push(line);
    });
    expect(log).toEqual(["read", "a", "read", "b"]);
  });
});
