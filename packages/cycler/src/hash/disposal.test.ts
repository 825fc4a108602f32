import { PassThrough } from "node:stream";
import { setImmediate as nextTurn } from "node:timers/promises";
import { openSource } from "@borrowkit/common";
import { expect, test, vi } from "vitest";
import { hashChunks } from "../hash.ts";

const hasher = () => ({ algorithm: "copy", digest: vi.fn((bytes) => bytes) });

test.each([0, 1])(
  "await using ends a stalled read after %i turns, and hashes no half chunk",
  async (turns) => {
    const [upload, copy] = [new PassThrough(), hasher()];
    upload.write("ab");
    let stalled: unknown;
    {
      await using chunks = hashChunks(upload, copy, { chunkSize: 4 });
      stalled = chunks.next();
      if (turns) await nextTurn();
    }
    expect(await stalled).toEqual({ done: true, value: undefined });
    await nextTurn();
    expect([upload.destroyed, copy.digest.mock.calls]).toEqual([true, []]);
  },
);

test("return waits for a pending next", async () => {
  const upload = new PassThrough();
  const chunks = hashChunks(upload, hasher(), { chunkSize: 2 });
  const [pending, leaving] = [chunks.next(), chunks.return()];
  await nextTurn();
  upload.write("ab");
  expect([(await pending).value.length, (await leaving).done]).toEqual([2, true]);
});

test("another package that closes it during a read reaches the upload, with the cause", async () => {
  const [cancel, error] = [vi.fn(), new Error("too slow")];
  const source = openSource("f: source", hashChunks(new ReadableStream({ cancel }), hasher()));
  const stalled = source.read();
  await nextTurn();
  await source.close({ error });
  expect((await stalled).done).toBe(true);
  expect(cancel).toHaveBeenCalledExactlyOnceWith(error);
});
