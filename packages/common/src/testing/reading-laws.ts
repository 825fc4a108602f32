import { spawn } from "node:child_process";
import { once } from "node:events";
import { createReadStream } from "node:fs";
import { get } from "node:http";
import { PassThrough, Readable } from "node:stream";
import { setImmediate as nextTurn } from "node:timers/promises";
import { createGunzip, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { closed, numberedLines, serve, temporaryFile } from "./fixtures.ts";
import { handOver, type Outcome, outcomeOf, type Subject } from "./subject.ts";

const text = numberedLines(3000);

/** Cut inside lines, as real chunks are. */
function chunks(): Buffer[] {
  const bytes = Buffer.from(text);
  return [bytes.subarray(0, 15), bytes.subarray(15, 20_003), bytes.subarray(20_003)];
}

function bareIterator(): Iterator<Buffer> {
  const iterator = chunks().values();
  return { next: () => iterator.next() };
}

async function* asyncChunks(): AsyncGenerator<Buffer> {
  yield* chunks();
}

const sources: Record<string, () => unknown> = {
  "an array": chunks,
  "a bare iterator": bareIterator,
  "an async generator": asyncChunks,
  "a file": () => createReadStream(temporaryFile(text), { highWaterMark: 4096 }),
  "a gzip stream": () => createGunzip().end(gzipSync(text)),
  "a web stream": () => new Blob([text]).stream(),
  "a web stream that is not iterable": () => ({
    getReader: () => new Blob([text]).stream().getReader(),
  }),
  "the body from fetch": async () => (await fetch(await serve((_, res) => res.end(text)))).body,
  "the response from node:http": async () =>
    (await once(get(await serve((_, res) => res.end(text))), "response"))[0],
};

const bodies: Record<string, () => unknown> = {
  "a string": () => text,
  bytes: () => Buffer.from(text),
  "a Blob": () => new Blob([text]),
  "a Response": async () => fetch(await serve((_, res) => res.end(text))),
};

/** Whatever a source holds arrives, and only then its error. */
export function readingLaws(subject: Subject): void {
  const holdsAtOnce = subject.holdsAtOnce ?? true;
  const read = (source: unknown): Promise<Outcome> =>
    outcomeOf(async (visit) => handOver(subject, source)(visit));

  test.each(Object.entries({ ...sources, ...(subject.bodies && bodies) }))(
    "reads all of %s",
    async (_, make) => {
      expect(await read(await make())).toEqual({ text });
    },
  );

  if (subject.bodies) {
    test("reads a Response with no body as empty, and refuses a used one", async () => {
      expect(await read(new Response(null))).toEqual({ text: "" });
      const used = new Response(text);
      await used.text();
      expect(String((await read(used)).error)).toMatch(/^TypeError: .* got a used body/);
    });
  }

  test("refuses a locked stream, and what is no source", async () => {
    const stream = new Blob([text]).stream();
    stream.getReader();
    expect(String((await read(stream)).error)).toMatch(/^TypeError: .* an unlocked stream/);
    expect(String((await read(42)).error)).toMatch(/^TypeError: .* got 42/);
  });

  test("gives all that a damaged gzip stream produced, then its error", async () => {
    const damaged = gzipSync(text).subarray(0, -8);
    let produced = "";
    await closed(
      createGunzip()
        .on("data", (chunk) => (produced += chunk))
        .on("error", () => {})
        .end(damaged),
    );
    const stream = createGunzip().end(damaged);
    const outcome = await outcomeOf(handOver(subject, stream), (index) => index || closed(stream));
    expect(outcome.error).toMatchObject({ code: "Z_BUF_ERROR" });
    expect(produced).not.toBe("");
    expect(outcome.text.length).toBeGreaterThan(produced.length - 10);
    expect(text.startsWith(outcome.text)).toBe(true);
  });

  test("gives what a stream got just before it failed, then the error", async () => {
    const error = new Error("broken");
    const stream = new PassThrough();
    const outcome = read(stream);
    await nextTurn();
    stream.write(numberedLines(3));
    stream.destroy(error);
    expect(await outcome).toEqual({ text: numberedLines(3), error });
  });

  test("does not take a stream that was cut off for one that ended", async () => {
    const url = await serve((req, res) => res.write(text, () => req.socket.end()));
    const [response] = await once(get(url), "response");
    const outcome = await outcomeOf(
      handOver(subject, response),
      (index) => index || closed(response),
    );
    expect(outcome).toMatchObject({ text, error: { code: "ECONNRESET" } });
  });

  if (!holdsAtOnce) return;

  test("keeps a child's output, however late it is read", async () => {
    const lines = numberedLines(100);
    const script = "process.stdout.write(process.argv[1]); process.stderr.write(process.argv[1])";
    const child = spawn(process.execPath, ["-e", script, lines]);
    const [stdout, stderr] = [handOver(subject, child.stdout), handOver(subject, child.stderr)];
    await once(child, "exit");
    await nextTurn();
    expect(await outcomeOf(stdout)).toEqual({ text: lines });
    expect(await outcomeOf(stderr)).toEqual({ text: lines });
  });

  test("keeps what a flowing stream gives before the first read", async () => {
    const late = handOver(
      subject,
      Readable.from(chunks()).on("data", () => {}),
    );
    await nextTurn();
    expect(await outcomeOf(late)).toEqual({ text });
  });

  test("keeps the data and the error of a stream that fails before the first read", async () => {
    const error = new Error("broken");
    const stream = new PassThrough();
    stream.write(numberedLines(3));
    const late = handOver(subject, stream);
    await closed(stream.destroy(error));
    expect(await outcomeOf(late)).toEqual({ text: numberedLines(3), error });
  });

  test("rejects for a missing file, and does not end the process", async () => {
    const stream = createReadStream(`${temporaryFile("")}.missing`);
    const late = handOver(subject, stream);
    await closed(stream);
    expect(await outcomeOf(late)).toMatchObject({ text: "", error: { code: "ENOENT" } });
  });
}
