import {
  type AsyncIter,
  type AsyncPeekable,
  iterAsync,
  merge,
  mergeSorted,
  peekableAsync,
  successorsAsync,
  tee,
} from "@borrowkit/iter/async";

/** Uses the built entry point as a consumer would, on every runtime. */
export async function smoke(equal: (actual: unknown, expected: unknown) => void): Promise<void> {
  const chunks: AsyncIter<Uint8Array> = iterAsync(new Blob(["12+3"]).stream());
  const bytes: AsyncPeekable<number> = peekableAsync(chunks.flatten());
  equal(await bytes.peekWhile((byte) => byte >= 48).toArray(), [49, 50]);
  equal([await bytes.peek(), await bytes.count()], [43, 2]);

  const doubled: AsyncIter<number> = iterAsync([1, 2, 3]).map(async (n) => n * 2, {
    concurrency: 2,
  });
  equal(
    await doubled.findMapAny((n) => (n === 4 ? "four" : undefined), { concurrency: 2 }),
    "four",
  );

  const [left, right] = tee(successorsAsync(1, async (n) => (n < 3 ? n + 1 : undefined)));
  const sorted: AsyncIter<number> = mergeSorted([left, right], (a, b) => a - b);
  equal(await sorted.unique().chunks(2, { maxWait: 60_000 }).toArray(), [[1, 2], [3]]);

  const endless: AsyncIter<number> = successorsAsync(0, (n) => n);
  const late: Promise<string> = new Promise((resolve) => setTimeout(resolve, 5, "late"));
  equal(await merge(endless, [late]).includes("late"), true);

  const stalled: Promise<unknown> = iterAsync(new ReadableStream()).timeout(1).first();
  equal(await stalled.catch((error: Error) => error.name), "TimeoutError");

  let cancelled = false;
  const silent = new ReadableStream<string>({
    cancel(): void {
      cancelled = true;
    },
  });
  const controller = new AbortController();
  const pending: Promise<string[]> = iterAsync(silent, { signal: controller.signal }).toArray();
  controller.abort("enough");
  equal(await pending.catch((reason: unknown) => reason), "enough");
  equal([cancelled, silent.locked], [true, false]);
}
