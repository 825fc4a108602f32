import { getEventListeners, once } from "node:events";
import { request } from "node:http";
import { PassThrough } from "node:stream";
import { setImmediate as nextTurn } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import { closed, never, numberedLines, serve } from "./fixtures.ts";
import { handOver, type Outcome, outcomeOf, type ReadOptions, type Subject } from "./subject.ts";

const reason = new Error("aborted");

function abortSoon(): AbortSignal {
  const controller = new AbortController();
  setImmediate(() => controller.abort(reason));
  return controller.signal;
}

/** An abort rejects at once and closes the source, whatever the source is doing. */
export function abortLaws(subject: Subject): void {
  const chunk = Buffer.from(numberedLines(200));
  const read = (source: unknown, options: unknown, pause?: () => unknown): Promise<Outcome> =>
    outcomeOf(async (visit) => handOver(subject, source, options as ReadOptions)(visit), pause);

  test("refuses a signal in place of the options, before it touches the source", async () => {
    const stream = new Blob([chunk]).stream();
    const { error } = await read(stream, new AbortController().signal);
    expect(String(error)).toMatch(/^TypeError: .*options must be an object such as \{ signal \}/);
    expect(stream.locked).toBe(false);
  });

  test("an abort destroys a stream that has stalled", async () => {
    const stream = new PassThrough();
    expect((await read(stream, { signal: abortSoon() })).error).toBe(reason);
    expect(await closed(stream).then(() => stream.destroyed)).toBe(true);
  });

  test("an abort gives a web stream its reason", async () => {
    const cancel = vi.fn();
    await read(new ReadableStream({ cancel }), { signal: abortSoon() });
    expect(cancel).toHaveBeenCalledExactlyOnceWith(reason);
  });

  test("an abort does not wait for a read or a close that never ends", async () => {
    const iterator = { next: never, return: vi.fn(never) };
    expect((await read(iterator, { signal: abortSoon() })).error).toBe(reason);
    expect(iterator.return).toHaveBeenCalledOnce();
  });

  test("an abort during a slow callback does not wait for a close that never ends", async () => {
    const iterator = { next: async () => ({ done: false, value: chunk }), return: never };
    expect((await read(iterator, { signal: abortSoon() }, () => nextTurn())).error).toBe(reason);
  });

  test("an abort ends the wait for a close that had begun", async () => {
    const iterator = { next: async () => ({ done: false, value: chunk }), return: never };
    const failure = new Error("callback");
    const { error } = await read(iterator, { signal: abortSoon() }, () => Promise.reject(failure));
    expect([failure, reason]).toContain(error);
  });

  test("an abort leaves a cloned body, and the other copy whole", async () => {
    const text = numberedLines(3000);
    const response = await fetch(await serve((_, res) => res.end(text)));
    const controller = new AbortController();
    const { error } = await read(response.clone().body, { signal: controller.signal }, () => {
      controller.abort(reason);
      return nextTurn();
    });
    expect(error).toBe(reason);
    expect(await response.text()).toBe(text);
  });

  test("lets a server answer a stalled request after an abort", async () => {
    const url = await serve(async (req, res) => {
      const { error } = await read(req, { signal: abortSoon() });
      res.writeHead(error === reason ? 408 : 500).end();
    });
    const upload = request(url, { method: "POST" });
    upload.write(chunk);
    const [response] = await once(upload, "response");
    upload.on("error", () => {}).destroy();
    expect(response.statusCode).toBe(408);
  });

  test("leaves no listener on the signal", async () => {
    const { signal } = new AbortController();
    await read([chunk], { signal });
    await read([chunk], { signal }, () => Promise.reject(reason));
    await read({ next: () => Promise.reject(reason) }, { signal });
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });

  if (subject.holdsAtOnce ?? true) {
    test("a signal that had aborted closes the source unread", async () => {
      const stream = new PassThrough().end(chunk);
      const outcome = await read(stream, { signal: AbortSignal.abort(reason) });
      expect(outcome).toEqual({ text: "", error: reason });
      await closed(stream);
    });
  }
}
