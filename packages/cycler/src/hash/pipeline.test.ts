import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { hashChunks } from "../hash.ts";
import { collect, identity, never, settle, slowIdentity } from "../testing/helpers.ts";

const text = (chunks) => chunks.map(({ digest }) => Buffer.from(digest).toString());

test("results come in order, and never more than concurrency are under way", async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.scheduler(),
      fc.integer({ min: 1, max: 5 }),
      async (scheduler, concurrency) => {
        let [running, peak] = [0, 0];
        const digest = async (bytes) => {
          peak = Math.max(peak, ++running);
          await scheduler.schedule(Promise.resolve());
          running--;
          return bytes;
        };
        const chunks = hashChunks(
          "abcdefghijklm",
          { algorithm: "a", digest },
          { chunkSize: 2, concurrency },
        );
        expect(text(await scheduler.waitFor(collect(chunks))).join(" ")).toBe(
          "ab cd ef gh ij kl m",
        );
        expect(peak).toBe(concurrency);
      },
    ),
    { numRuns: 40 },
  );
});

test.each([1, 3])("reads nothing early, and at most %i chunks ahead", async (concurrency) => {
  const next = vi.fn(() => ({ value: new Uint8Array(1) }));
  const chunks = hashChunks({ [Symbol.iterator]: () => ({ next }) }, slowIdentity, {
    chunkSize: 1,
    concurrency,
  });
  await settle();
  expect(next).not.toHaveBeenCalled();
  await chunks.next();
  await settle();
  expect(next).toHaveBeenCalledTimes(concurrency);
  await chunks.return();
});

test("a finished digest, and then an early exit, do not wait for a stalled source", async () => {
  async function* stalls() {
    yield Buffer.from("ab");
    await never();
  }
  const chunks = hashChunks(stalls(), slowIdentity, { chunkSize: 2, concurrency: 4 });
  expect(text([(await chunks.next()).value])).toEqual(["ab"]);
  expect((await chunks.return()).done).toBe(true);
});

test("a hasher may be a class instance that writes every digest to the same memory", async () => {
  class Reusing {
    algorithm = "reusing";
    #output = new Uint8Array(1);
    digest(bytes) {
      this.#output.set(bytes);
      return this.#output;
    }
  }
  const chunks = hashChunks("abcd", [slowIdentity, new Reusing()], {
    chunkSize: 1,
    concurrency: 4,
  });
  expect(text(await collect(chunks))).toEqual([..."abcd"]);
});

test("a serial hasher takes one chunk at a time, beside the others", async () => {
  let [running, peak] = [0, 0];
  const stateful = () => {
    const state = new Uint8Array(1);
    const digest = async (bytes) => {
      peak = Math.max(peak, ++running);
      state.set(bytes);
      await settle();
      running--;
      return state;
    };
    return { algorithm: "stateful", serial: true, digest };
  };
  const [one, other] = [stateful(), stateful()];
  const chunks = hashChunks("abcdefg", [one, one, other], { chunkSize: 1, concurrency: 8 });
  expect([text(await collect(chunks)), peak]).toEqual([[..."abcdefg"], 2]);
});

const failure = new Error("failed");
function* failsAfterFive() {
  yield Buffer.from("abcde");
  throw failure;
}

test.each([1, 4])(
  "complete chunks come before the source's error (concurrency %i)",
  async (concurrency) => {
    const later = (async function* () {
      yield* failsAfterFive();
    })();
    for (const source of [failsAfterFive(), later]) {
      const seen = [];
      const chunks = hashChunks(source, slowIdentity, { chunkSize: 2, concurrency });
      await expect(collect(chunks, seen)).rejects.toBe(failure);
      expect(text(seen)).toEqual(["ab", "cd"]);
    }
  },
);

test.each([
  [
    "throws",
    () => {
      throw failure;
    },
    failure,
  ],
  ["rejects", () => Promise.reject(failure), failure],
  ["gives hex", async () => "00", "hashChunks: the digest from bad must be bytes, got a string"],
  ["gives nothing", () => {}, "hashChunks: the digest from bad must be bytes, got undefined"],
])(
  "when a hasher %s, earlier chunks come first and the source is closed",
  async (_, digest, error) => {
    const source = [Buffer.from("abcdefgh")].values();
    source.return = vi.fn(() => {
      throw new Error("a second error, which must not win");
    });
    const seen = [];
    const chunks = hashChunks(source, [slowIdentity, { algorithm: "bad", digest }], {
      chunkSize: 1,
      concurrency: 4,
    });
    await expect(collect(chunks, seen)).rejects.toThrow(error);
    expect(text(seen)).toEqual(["a"]);
    expect(source.return).toHaveBeenCalledOnce();
  },
);

test("overlapping calls of next are answered in order", async () => {
  const chunks = hashChunks("ab", [slowIdentity, identity], { chunkSize: 1 });
  const steps = await Promise.all([chunks.next(), chunks.next(), chunks.next()]);
  expect(steps.map(({ value }) => value?.index)).toEqual([0, 1, undefined]);
});
