import { once } from "node:events";
import { createReadStream } from "node:fs";
import { Agent, request } from "node:http";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test, vi } from "vitest";
import { closed, numberedLines, serve, temporaryFile } from "./fixtures.ts";
import { handOver, outcomeOf, type Subject } from "./subject.ts";

const enough = new Error("enough");

/** A source is closed once when the reading stops early, and is otherwise left alone. */
export function closingLaws(subject: Subject): void {
  const chunk = Buffer.from(numberedLines(200));

  async function leaveEarly(source: unknown): Promise<void> {
    const { error } = await outcomeOf(handOver(subject, source), () => Promise.reject(enough));
    expect(error).toBe(enough);
  }

  function endless(): { next(): IteratorResult<Buffer>; return: () => unknown } {
    return { next: () => ({ done: false, value: chunk }), return: vi.fn(() => ({ done: true })) };
  }

  test("closes a file when left early", async () => {
    const stream = createReadStream(temporaryFile(numberedLines(50_000)));
    await leaveEarly(stream);
    await closed(stream);
    expect(stream.readableEnded).toBe(false);
  });

  test("cancels and unlocks a web stream when left early", async () => {
    const cancel = vi.fn();
    const stream = new ReadableStream({ pull: (controller) => controller.enqueue(chunk), cancel });
    await leaveEarly(stream);
    expect(cancel).toHaveBeenCalledOnce();
    expect(stream.locked).toBe(false);
  });

  test("unlocks a web stream that ended or failed", async () => {
    const ended = new Blob([chunk]).stream();
    const failed = new ReadableStream({ pull: (controller) => controller.error(enough) });
    await outcomeOf(handOver(subject, ended));
    expect((await outcomeOf(handOver(subject, failed))).error).toBe(enough);
    expect([ended.locked, failed.locked]).toEqual([false, false]);
  });

  test("can leave a cloned body, whose cancel waits for the other copy", async () => {
    const response = await fetch(await serve((_, res) => res.write(chunk)));
    await leaveEarly(response.clone().body);
    expect((await response.body?.getReader().read())?.done).toBe(false);
  });

  test("returns an iterator once, and destroys only a stream", async () => {
    const iterator = endless();
    const destroy = vi.fn();
    await leaveEarly({ [Symbol.iterator]: () => iterator, destroy, on: vi.fn() });
    expect(iterator.return).toHaveBeenCalledOnce();
    expect(destroy).not.toHaveBeenCalled();
  });

  test.each([
    ["ended", () => ({ done: true }), undefined],
    ["rejected", () => Promise.reject(enough), enough],
    [
      "threw",
      () => {
        throw enough;
      },
      enough,
    ],
  ])("leaves alone an iterator that %s", async (_, next, error) => {
    const iterator = { ...endless(), next };
    const source = { [Symbol.asyncIterator]: () => iterator };
    expect((await outcomeOf(handOver(subject, source))).error).toBe(error);
    expect(iterator.return).not.toHaveBeenCalled();
  });

  test("lets the first error outrank one from closing", async () => {
    const iterator = { ...endless(), return: vi.fn(() => Promise.reject(new Error("closing"))) };
    await leaveEarly({ [Symbol.asyncIterator]: () => iterator });
    expect(iterator.return).toHaveBeenCalledOnce();
  });

  /** What a client receives from a server that reads its socket with `read` and then answers. */
  async function answerAfter(
    send: "end" | "write",
    read: (socket: Socket) => Promise<unknown>,
  ): Promise<string> {
    const server = createServer({ allowHalfOpen: true }, async (socket) => {
      await read(socket);
      socket.end("answer");
    }).listen(0, "127.0.0.1");
    onTestFinished(() => void server.close());
    await once(server, "listening");
    const client = connect((server.address() as AddressInfo).port, "127.0.0.1");
    client[send](chunk);
    return text(client).catch(() => "");
  }

  test("leaves a connection open for the answer when the other side has finished", async () => {
    expect(await answerAfter("end", (socket) => outcomeOf(handOver(subject, socket)))).toBe(
      "answer",
    );
  });

  test("closes a connection when left early", async () => {
    expect(await answerAfter("write", leaveEarly)).toBe("");
  });

  test("lets a server answer a request that it left early", async () => {
    const url = await serve(async (req, res) => {
      await leaveEarly(req);
      res.writeHead(413).end();
    });
    const upload = request(url, { method: "POST" });
    upload.write(chunk);
    const [response] = await once(upload, "response");
    upload.on("error", () => {}).destroy();
    expect(response.statusCode).toBe(413);
  });

  test("keeps the connection of an upload that it left early fit for the next", async () => {
    const url = await serve(async (req, res) => {
      await leaveEarly(req);
      res.end(String(req.socket.remotePort));
    });
    const agent = new Agent({ keepAlive: true, maxSockets: 1 });
    const body = numberedLines(10_000).repeat(5);
    async function upload(): Promise<string> {
      const [response] = await once(request(url, { method: "POST", agent }).end(body), "response");
      return text(response);
    }
    expect(await upload()).toBe(await upload());
  });
}
