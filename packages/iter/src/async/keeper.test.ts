import { spawn } from "node:child_process";
import { once } from "node:events";
import { createReadStream } from "node:fs";
import { PassThrough, Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { describe, expect, test, vi } from "vitest";
import { iterAsync, merge, mergeSorted } from "../async.ts";
import { gate, never, settle } from "../testing/timing.ts";

const present = new URL(import.meta.url);
const missing = new URL("./no-such-file", import.meta.url);
const open = (path) => createReadStream(path, { highWaterMark: 1024 });
const closed = (stream) => stream.closed || new Promise((resolve) => stream.on("close", resolve));
const same = (item) => item;
const byIndex = (streams) => new Map(streams.entries());

const ways = {
  "flatten of an array": (streams) => iterAsync(streams).flatten(),
  "flatten of a Set": (streams) => iterAsync(new Set(streams)).flatten(),
  "flatten of a Map's values": (streams) => iterAsync(byIndex(streams).values()).flatten(),
  "flatten of iterators over them": (streams) =>
    iterAsync(streams.map((stream) => iterAsync(stream))).flatten(),
  "flatten after other stages": (streams) =>
    iterAsync(streams)
      .filter(Boolean)
      .peekable()
      .map((stream) => iterAsync(stream))
      .flatten(),
  "flatten after chain": ([first, ...rest]) => iterAsync([first]).chain(rest).flatten(),
  "flatten after merge": (streams) => merge(streams).flatten(),
  "flatten after a concurrent map": (streams) =>
    iterAsync(streams.keys())
      .map((index) => streams[index], { concurrency: 4 })
      .flatten(),
  "flatten of nested arrays": ([first, second, ...rest]) =>
    iterAsync([[first, second], rest])
      .flatten()
      .flatten(),
  "flatten of an array that flatMap made": (streams) =>
    iterAsync([0])
      .flatMap(() => streams)
      .flatten(),
  flatMap: (streams) => iterAsync(streams).flatMap(same),
  "flatMap of a Map": (streams) => iterAsync(byIndex(streams)).flatMap(([, stream]) => stream),
  "flatMap that reads each whole": (streams) =>
    iterAsync(streams).flatMap(async (stream) => (await text(stream)).split("\n")),
  "concurrent flatMap": (streams) => iterAsync(streams).flatMap(same, { concurrency: 2 }),
  "concurrent flatMap that reads each whole": (streams) =>
    iterAsync(streams).flatMap(async (stream) => [await text(stream)], { concurrency: 2 }),
  "flatMap after zip": (streams) =>
    iterAsync("abcd")
      .zip(streams)
      .flatMap(([, stream]) => stream),
  chain: ([first, ...rest]) => iterAsync(first).chain(...rest),
  zip: ([first, ...rest]) => iterAsync(first).zip(...rest),
  merge: (streams) => merge(...streams),
  mergeSorted: (streams) => mergeSorted(new Set(streams), () => 0),
};

describe.each(Object.entries(ways))("%s", (_, read) => {
  test("rejects for a missing file, and closes every stream", async () => {
    const streams = [present, missing, present, missing].map(open);
    await expect(read(streams).count()).rejects.toMatchObject({ code: "ENOENT" });
    await Promise.all(streams.map(closed));
  });

  test("closes every stream when left early", async () => {
    const streams = [present, present, present, present].map(open);
    expect(await read(streams).take(1).count()).toBe(1);
    await Promise.all(streams.map(closed));
  });
});

test.each([1, 2])(
  "with concurrency %i, no moment of closing leaves one open",
  async (concurrency) => {
    for (let ticks = 0; ticks < 20; ticks++) {
      const streams = [new PassThrough(), new PassThrough(), new PassThrough()];
      const it = iterAsync(streams).flatMap(same, { concurrency });
      void it.next();
      for (let tick = 0; tick < ticks; tick++) await undefined;
      await it.return();
      await settle();
      expect(streams.filter(({ destroyed }) => !destroyed)).toEqual([]);
    }
  },
);

test("an abort closes the waiting streams, though the one being read cannot be closed", async () => {
  const [stuck, waiting] = [{ next: () => ({ value: 1 }), return: never }, new PassThrough()];
  const controller = new AbortController();
  await iterAsync([stuck, waiting], controller).flatten().next();
  controller.abort();
  expect(waiting.destroyed).toBe(true);
});

test("the output of children that have exited is still there when its turn comes", async () => {
  const children = ["a", "b"].map((name) => spawn(process.execPath, ["-p", `"${name}"`]));
  const output = iterAsync(children.map(({ stdout }) => stdout)).flatMap((stdout) =>
    stdout.pipe(new PassThrough()),
  );
  await Promise.all(children.map((child) => once(child, "exit")));
  await settle();
  expect(await output.join("")).toBe("a\nb\n");
});

test("web streams reach the callback unlocked, and those not reached are cancelled", async () => {
  const cancel = vi.fn();
  const locked = new ReadableStream();
  locked.getReader();
  const streams = [new Blob(["a"]).stream(), locked, new ReadableStream({ cancel })];
  const texts = iterAsync(streams).flatMap((one) => one.pipeThrough(new TextDecoderStream()));
  expect(await texts.first()).toBe("a");
  expect(cancel).toHaveBeenCalledOnce();
});

test("a stream that a concurrent map makes after the end is closed", async () => {
  const [late, stream] = [gate(), new PassThrough()];
  const made = iterAsync([Readable.from("a"), late]).map((one) => one.promise ?? one, {
    concurrency: 2,
  });
  expect(await made.flatten().first()).toBe("a");
  late.resolve(stream);
  await closed(stream);
});

describe("leaves open", () => {
  const sockets = () => [0, 1, 2].map((id) => Object.assign(new PassThrough(), { tags: [id] }));
  const destroyed = (streams) => streams.map((stream) => stream.destroyed);

  test.each([
    ["are only items", (it) => it.first()],
    ["are not what is flattened", (it) => it.flatMap((socket) => socket.tags).first()],
    [
      "were mapped to something else",
      (it) =>
        it
          .map((socket) => socket.tags)
          .flatten()
          .first(),
    ],
  ])("streams that %s", async (_, use) => {
    const streams = sockets();
    await use(iterAsync(streams));
    await settle();
    expect(destroyed(streams)).toEqual([false, false, false]);
    expect(["readable", "error"].map((event) => streams[2].listenerCount(event))).toEqual([0, 0]);
  });

  test("streams that were taken out before, or stay with the owner of a loan", async () => {
    const streams = sockets();
    streams[1].end("b");
    const it = iterAsync(streams);
    await it.next();
    await it.byRef().flatten().first();
    expect(destroyed(streams)).toEqual([false, true, false]);
    await it.flatten().return();
    expect(destroyed(streams)).toEqual([false, true, true]);
  });

  test("generators, which hold nothing until they are read", async () => {
    async function* letters() {
      yield "a";
    }
    const generators = [letters(), letters()];
    await iterAsync(generators).flatten().first();
    expect((await generators[1].next()).value).toBe("a");
  });
});

test("a collection that grows while it is flattened is read to its new end", async () => {
  const found = new Set([1]);
  const walk = iterAsync(found.values()).flatMap((n) => (n < 4 && found.add(n + 1) ? [n] : []));
  expect(await walk.toArray()).toEqual([1, 2, 3]);
});
