import { spawn } from "node:child_process";
import { once } from "node:events";
import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";
import { Duplex, PassThrough, Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { disposable } from "@borrowkit/common";
import { foreignStreams } from "@borrowkit/common/testing";
import { describe, expect, test, vi } from "vitest";
import { iterAsync, merge, mergeSorted } from "../../async.ts";
import { naturals } from "../../testing/probe.ts";
import { gate, never, settle } from "../../testing/timing.ts";

const present = new URL(import.meta.url);
const missing = new URL("./no-such-file", import.meta.url);
const open = (path) => createReadStream(path, { highWaterMark: 1024 });
const closed = (stream) => stream.closed || new Promise((resolve) => stream.on("close", resolve));
const same = (item) => item;
const echo = () =>
  new Duplex({
    read() {},
    write(chunk, _, done) {
      this.push(chunk);
      done();
    },
  });
const byIndex = (streams) => new Map(streams.entries());

const ways = {
  "flatten of an array": (streams) => iterAsync(streams).flatten(),
  "flatten of a Set": (streams) => iterAsync(new Set(streams)).flatten(),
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
  "flatMap of a generator that reads each": (streams) =>
    iterAsync(streams).flatMap(async function* (stream) {
      yield* stream;
    }),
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

test.each([
  ["flatten", (it) => it.flatten()],
  ["a flatMap that has read a stream", (it) => it.flatMap(same), true],
  ["a concurrent one that has", (it) => it.flatMap(same, { concurrency: 2 }), true],
])("no moment of closing %s leaves one open", async (_, flatten, started) => {
  for (let ticks = 0; ticks < 20; ticks++) {
    const streams = [Readable.from("a"), new PassThrough(), new PassThrough(), new PassThrough()];
    const it = flatten(iterAsync(streams));
    if (started) await it.next();
    void it.next();
    for (let tick = 0; tick < ticks; tick++) await undefined;
    await it.return();
    await settle();
    expect(streams.filter(({ destroyed }) => !destroyed)).toEqual([]);
  }
});

describe.each([1, 2])("with concurrency %i, a missing file rejects", (concurrency) => {
  const piped = (stream) => stream.pipe(new PassThrough());

  test.each([
    ["a pipe", piped],
    ["readline", (input) => createInterface({ input })],
    ["a callback that reads a pipe whole", async (stream) => [await text(piped(stream))]],
  ])("through %s, whether it fails before its turn or in it", async (_, fn) => {
    for (const early of [true, false]) {
      const streams = [missing, present].map(open);
      const it = iterAsync(streams).flatMap(fn, { concurrency });
      if (early) await closed(streams[0]);
      await expect(it.count()).rejects.toMatchObject({ code: "ENOENT" });
      await closed(streams[1].destroy());
    }
  });

  test("unless the callback handles the error", async () => {
    const streams = [missing, missing, missing].map(open);
    const it = iterAsync(streams).flatMap(
      (stream) => {
        const out = new PassThrough({ encoding: "utf8" });
        return stream.on("error", ({ code }) => out.end(code)).pipe(out);
      },
      { concurrency },
    );
    await Promise.all(streams.map(closed));
    expect(await it.join()).toBe("ENOENT,ENOENT,ENOENT");
  });
});

describe.each(Object.entries({ ...foreignStreams, Node: () => new PassThrough() }))(
  "a stream of %s",
  (name, make) => {
    const error = new Error("broken");

    describe.each([
      ["destroy", (stream) => stream.destroy(error)],
      ["emit", (stream) => stream.emit("error", error)],
    ])("that fails by %s before its turn", (how, fail) => {
      async function read(flatten, prepare = same) {
        const [slow, stream] = [gate(), prepare(make())];
        const items = flatten(iterAsync([iterAsync([slow.promise]), stream])).toArray();
        await settle();
        fail(stream);
        await settle();
        slow.resolve("a");
        return items;
      }

      test("rejects flatten with that error, even if somebody else heard it", async () => {
        await expect(read((it) => it.flatten())).rejects.toBe(error);
        await expect(
          read(
            (it) => it.flatten(),
            (one) => one.on("error", same),
          ),
        ).rejects.toBe(error);
      });

      test("rejects a callback that wraps it", async () => {
        const reading = read((it) => it.flatMap((one) => iterAsync(one)));
        await expect(reading).rejects.toThrow(
          name + how === "streamxdestroy" ? /destroyed/ : error,
        );
      });
    });
  },
);

test("a connection that somebody else reads keeps flowing while it waits", async () => {
  const streams = [echo(), echo(), echo()];
  const before = once(streams[1], "data");
  const it = iterAsync(streams).flatMap(() => Promise.all([before, once(streams[2], "data")]));
  for (const stream of streams) stream.write("a");
  expect(String(await it.first())).toBe("a");
});

test("of endless streams, only the latest stay watched", async () => {
  const made = [];
  const it = iterAsync(naturals())
    .map(() => made[made.push(new PassThrough()) - 1], { concurrency: 2 })
    .flatMap(() => [0]);
  await it.byRef().take(500).count();
  const watched = () => made.filter((stream) => stream.listenerCount("error") > 0).length;
  expect(watched()).toBeLessThan(100);
  await it.return();
  expect(watched()).toBe(0);
});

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
    ["lead to another async source", (it) => it.flatMap(({ tags }) => Readable.from(tags)).first()],
    ["flatMap never got to", (it) => it.flatMap((socket) => socket.tags).return()],
    [
      "a map before flatten never got to",
      (it) =>
        it
          .map(({ tags }) => tags)
          .flatten()
          .return(),
    ],
    [
      "a callback failed on",
      (it) =>
        it
          .flatMap(() => Promise.reject())
          .first()
          .catch(same),
    ],
    [
      "a callback only took a look at",
      (it) => it.flatMap((socket) => socket.write("a") && once(socket, "readable")).first(),
    ],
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
    const events = ["readable", "error", "newListener"];
    expect(streams.flatMap((one) => events.flatMap((event) => one.listeners(event)))).toEqual([]);
  });

  test("the other sockets, when one that was not read happens to close", async () => {
    const streams = sockets();
    await iterAsync(streams)
      .flatMap((socket) => socket.destroy().tags)
      .first();
    expect(destroyed(streams)).toEqual([true, false, false]);
  });

  test("connections, when flatMap's signal had aborted", async () => {
    const streams = [echo(), new PassThrough()];
    const it = iterAsync(streams, { signal: AbortSignal.abort("stop") }).flatMap(() => []);
    await expect(it.first()).rejects.toBe("stop");
    expect(destroyed(streams)).toEqual([false, true]);
  });

  test("connections that are asked for one reply each", async () => {
    const streams = [echo(), echo()];
    const replies = iterAsync(streams).flatMap(async function* (socket) {
      socket.write("ping");
      yield* await once(socket, "data");
    });
    expect(String(await replies.first())).toBe("ping");
    expect(destroyed(streams)).toEqual([false, false]);
  });

  test.each([1, 2])("streams that a take cut off, with concurrency %i", async (concurrency) => {
    const streams = sockets().map((socket, index) => socket.end(`${index}`));
    expect(await iterAsync(streams).take(1).flatMap(same, { concurrency }).join()).toBe("0");
    expect(await iterAsync(streams).drop(1).flatten().join()).toBe("1,2");
  });

  test("streams that come out as items, though the consumer reads some", async () => {
    const streams = sockets().map((socket) => socket.end("a"));
    const items = iterAsync(streams.map((stream) => [stream])).flatten();
    await items.take(2).map(text).count();
    expect(destroyed(streams)).toEqual([true, true, false]);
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

test("so is a collection of streams that flatMap walks", async () => {
  const found = new Set([Readable.from("a")]);
  const walk = iterAsync(found.values()).flatMap((stream, index) => {
    if (index === 0) found.add(Readable.from("b"));
    return stream;
  });
  expect(await walk.join()).toBe("a,b");
});

test("and so is one whose iterator is flattened", async () => {
  const queue = new Set([Readable.from("a")]);
  const walk = iterAsync(queue.values())
    .flatten()
    .tap((text) => text === "a" && queue.add(Readable.from("b")));
  expect(await walk.join()).toBe("a,b");
});

test.each(
  Object.entries({
    "an array": (items) => iterAsync(items),
    "a concurrent map": (items) => iterAsync(items.keys()).map((i) => items[i], { concurrency: 3 }),
  }),
)("closes another package's generators that hold a source and wait in %s", async (_, from) => {
  async function* letters() {
    await settle();
    yield* "ab";
  }
  const stops = [0, 1, 2].map(() => vi.fn(async () => {}));
  const generators = stops.map((stop) => disposable(letters(), stop));
  const error = new Error("full");
  const reading = from(generators)
    .flatten()
    .every(() => Promise.reject(error));
  await expect(reading).rejects.toBe(error);
  for (const stop of stops) expect(stop).toHaveBeenCalledExactlyOnceWith({ error });
});
