import { createReadStream } from "node:fs";
import { PassThrough, Readable, type Stream, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { setImmediate as nextTurn } from "node:timers/promises";
import { describe, expect, test, vi } from "vitest";
import { asyncDisposeKey } from "../source/disposable.ts";
import { never, numberedLines, serve, temporaryFile } from "./fixtures.ts";
import { foreignStreams } from "./foreign-streams.ts";
import { handOver, outcomeOf, type Subject } from "./subject.ts";

const text = numberedLines(200);
const error = new Error("broken");

/** The streams of other libraries are read, fail and are closed as Node's own are. */
export function foreignStreamLaws(subject: Subject): void {
  describe.each(Object.entries(foreignStreams))("a stream of %s", (_, make) => {
    test("is read to its end", async () => {
      const stream = make();
      stream.write(Buffer.from(text));
      const outcome = outcomeOf(handOver(subject, stream));
      await nextTurn();
      stream.end(Buffer.from(text));
      expect(await outcome).toEqual({ text: text + text });
    });

    test("is destroyed when left early", async () => {
      const stream = make();
      stream.write(Buffer.from(text));
      await outcomeOf(handOver(subject, stream), () => Promise.reject(error));
      await expect.poll(() => stream.destroyed).toBe(true);
    });

    describe.each([
      ["destroy", (stream: PassThrough) => stream.destroy(error)],
      ["emit", (stream: PassThrough) => stream.emit("error", error)],
    ])("that fails by %s", (_, fail) => {
      test("rejects a read that waits", async () => {
        const stream = make();
        const outcome = outcomeOf(handOver(subject, stream));
        await nextTurn();
        fail(stream);
        expect((await outcome).error).toBe(error);
      });

      test("rejects the read after", async () => {
        const stream = make();
        stream.write(Buffer.from(text));
        const failOnce = (index: number): unknown => index || (fail(stream) && nextTurn());
        expect((await outcomeOf(handOver(subject, stream), failOnce)).error).toBe(error);
      });

      test.runIf(subject.holdsAtOnce ?? true)("rejects the first read", async () => {
        const stream = make();
        const late = handOver(subject, stream);
        fail(stream);
        await nextTurn();
        expect((await outcomeOf(late)).error).toBe(error);
      });
    });
  });
}

/** An iterator leaves its source alone until it is read, and can be closed at any time. */
export function iteratorLaws(subject: Subject): void {
  test("reads nothing of a stream until it is read itself", async () => {
    const read = vi.fn();
    handOver(subject, new Readable({ read }));
    await nextTurn();
    expect(read).not.toHaveBeenCalled();
  });

  test.each(
    Object.entries<() => Stream>({
      "a file": () => createReadStream(temporaryFile(text)),
      "a stream that has begun to flow": () => new PassThrough().end(text).resume(),
      ...Object.fromEntries(
        Object.entries(foreignStreams).map(([name, make]) => [name, () => make().end(text)]),
      ),
    }),
  )("leaves %s fit to be piped, if it is never read", async (_, make) => {
    const stream = make() as Readable;
    handOver(subject, stream);
    let piped = "";
    const write = (chunk: Buffer, _: unknown, done: () => void): void => {
      piped += chunk;
      done();
    };
    await pipeline(stream, new Writable({ write }));
    expect(piped).toBe(text);
  });

  if (subject.holdsAtOnce ?? true) {
    test.each([
      ["resumes it", (stream: Readable) => stream.resume()],
      ["listens to its data", (stream: Readable) => stream.on("data", () => {})],
    ])("keeps a stream's data although somebody %s before the first read", async (_, start) => {
      const stream = createReadStream(temporaryFile(text));
      const late = handOver(subject, stream);
      start(stream);
      await expect.poll(() => stream.readableLength, { interval: 1 }).toBe(text.length);
      expect(await outcomeOf(late)).toEqual({ text });
    });

    test("keeps a request's body that is read only after the answer", async () => {
      let late = handOver(subject, []);
      const url = await serve((request, response) => {
        late = handOver(subject, request);
        setImmediate(() => response.end());
      });
      await (await fetch(url, { method: "POST", body: text })).text();
      expect(await outcomeOf(late)).toEqual({ text });
    });
  }

  test("disposal ends a read that has stalled, and closes the source", async () => {
    if (!("iterate" in subject)) throw new TypeError("iteratorLaws: subject must iterate");
    const source = { next: never, return: vi.fn(never) };
    const iterator = subject.iterate(source as never, {})[Symbol.asyncIterator]();
    const stalled = iterator.next();
    await nextTurn();
    await Reflect.get(iterator, asyncDisposeKey()).call(iterator);
    expect((await stalled).done).toBe(true);
    await nextTurn();
    expect(source.return).toHaveBeenCalledOnce();
  });
}
