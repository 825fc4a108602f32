import { once } from "node:events";
import { connect, createServer } from "node:net";
import { conformance } from "@borrowkit/common/testing";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { ByteWriter, EndOfInputError, frames } from "../bytes.ts";

conformance("frames", {
  bodies: true,
  iterate: (source, options) => frames(source, (cursor) => cursor.cut(10), options),
});

const bytes = (...values) => Uint8Array.from(values);
const encode = (text) => new ByteWriter().prefixed("u32", (body) => body.utf8(text)).finish();
const readText = (cursor) => cursor.utf8(cursor.u32());

/** All the frames, and then the error if there is one. */
async function outcome(...args) {
  const seen = [];
  try {
    for await (const frame of frames(...args)) seen.push(frame);
  } catch (error) {
    seen.push(error);
  }
  return seen;
}

function* reusingOneBuffer(whole, size) {
  const buffer = new Uint8Array(size);
  for (let at = 0; at < whole.length; at += size) {
    const piece = whole.subarray(at, at + size);
    buffer.set(piece);
    yield buffer.subarray(0, piece.length);
  }
}

async function* stallingAfter(chunk) {
  yield chunk;
  await new Promise(() => {});
}

test("frames and their limit do not depend on the chunks, nor on how read asks for more", async () => {
  const protocols = [
    [encode, readText],
    [encode, (cursor) => cursor.cut(cursor.u32())],
    [
      (text) => Buffer.from(`${text}\r\n\r\n`),
      (cursor) => {
        const text = cursor.cutUntil(bytes(13, 10, 13, 10));
        if (text) cursor.skip(4);
        return text;
      },
    ],
  ];
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.string()),
      fc.nat(30),
      fc.nat(12),
      async (texts, size, longest) => {
        const end = texts.findIndex((text) => text.length > longest);
        const expected = end < 0 ? texts : [...texts.slice(0, end), "too long"];
        for (const [write, read] of protocols) {
          const whole = Buffer.concat(texts.map(write));
          const source = size ? reusingOneBuffer(whole, size) : whole;
          const seen = await outcome(source, read, { maxFrameLength: longest + 4 });
          const describe = (frame) =>
            /maxFrameLength/.test(frame.message) ? "too long" : `${Buffer.from(frame)}`;
          expect(seen.map(describe)).toEqual(expected);
        }
      },
    ),
  );
});

test("a client and a server talk on loopback, each waiting for the other", async ({
  onTestFinished,
}) => {
  const server = createServer(async (socket) => {
    for await (const text of frames(socket, readText)) socket.write(encode(text.toUpperCase()));
  }).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const client = connect(server.address().port, "127.0.0.1").setNoDelay();
  const answers = frames(client, readText);
  for (const text of ["a", "", "é".repeat(500_000), "last"]) {
    const request = encode(text);
    await new Promise((resolve) => client.write(request.subarray(0, 3), resolve));
    client.write(request.subarray(3));
    expect((await answers.next()).value === text.toUpperCase()).toBe(true);
  }
  client.end();
  expect((await answers.next()).done).toBe(true);
});

test("a long answer outlives the loop", async ({ onTestFinished }) => {
  const server = createServer({ allowHalfOpen: true }, async (socket) => {
    const requests = frames(socket, (cursor) => cursor.u8());
    for await (const mebibytes of requests) socket.write(new Uint8Array(mebibytes * 2 ** 20));
    socket.end();
  }).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const client = connect(server.address().port, "127.0.0.1").end(bytes(16));
  expect(await outcome(client, (cursor) => cursor.cut(2 ** 20)?.length)).toHaveLength(16);
});

test("a server can answer a bad frame if it spares the socket", async ({ onTestFinished }) => {
  const server = createServer(async (socket) => {
    const source = socket.iterator({ destroyOnReturn: false });
    const [error] = await outcome(source, readText, { maxFrameLength: 10 });
    socket.end(encode(error.name)).resume();
  }).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const client = connect(server.address().port, "127.0.0.1").end(encode("a".repeat(11)));
  expect(await outcome(client, readText)).toEqual(["RangeError"]);
});

test("any value but undefined is a frame, and the byte order is passed on", async () => {
  const read = (cursor) => [null, 0, false][cursor.u16()];
  expect(await outcome(bytes(0, 0, 1, 0, 2, 0), read, { littleEndian: true })).toEqual([
    null,
    0,
    false,
  ]);
});

test("read waits for the bytes that it lacked, and is not called with none", async () => {
  const read = vi.fn(readText);
  await outcome(reusingOneBuffer(encode("a".repeat(1000)), 1), read);
  expect(read).toHaveBeenCalledTimes(3);
});

test("a source that ends inside a frame fails after the whole ones", async () => {
  const [first, error] = await outcome([encode("a"), encode("bcd").subarray(0, 5)], readText);
  expect([first, error instanceof EndOfInputError]).toEqual(["a", true]);
  expect(error).toMatchObject({
    message: "frames: the frame at offset 5 is cut off: the source ended after 5 of its bytes",
    offset: 5,
    missing: 2,
  });
});

test.each([
  ["read returns nothing", (it) => void it.u8(), true],
  ["an item of repeat returns nothing", (it) => it.repeat(2, () => void it.u8()), true],
  ["cut runs short", (it) => it.cut(3), false],
  ["cutUntil finds nothing", (it) => it.cutUntil(0), false],
  ["read waits on remaining", (it) => (it.remaining < 3 ? undefined : it.cut(3)), false],
])("a missing return is suggested only if nothing ran short: %s", async (_, read, suggested) => {
  const [error] = await outcome([bytes(1, 2)], read);
  expect(error).toBeInstanceOf(EndOfInputError);
  expect(error.message.includes("is a return missing?")).toBe(suggested);
});

test.each([
  ["has no bytes", () => "frame", "must have at least 1 byte"],
  ["announces 4 GiB", readText, "must be at most 67108864 bytes, got 4294967299 or more"],
  ["announces 4 GiB to cut", (it) => it.cut(it.u32()), "must be at most 67108864 bytes"],
  ["is too short for a number", (it) => it.sub(2).u32(), "overruns its sub(2)"],
  ["is too short for a cut", (it) => it.sub(3).sub(2).cut(3), "a read overran its sub"],
  [
    "is short inside a sub that remaining allowed",
    (it) => it.remaining && it.sub(2).cut(3),
    "overran its sub",
  ],
  ["lacks its delimiter", (it) => it.sub(2).cutUntil(0), "a read overran its sub"],
  ["is too short for a peek", (it) => it.sub(2).peek(2), "a read overran its sub"],
  ["is read asynchronously", async (it) => it.u8(), "frames: read must be synchronous"],
  // Vitest fails the run if this rejection is left unhandled.
  ["is awaited before it is whole", async (it) => it.u64(), "frames: read must be synchronous"],
])("a frame that %s fails at once, without waiting for more", async (_, read, message) => {
  const [error] = await outcome(stallingAfter(bytes(255, 255, 255, 255, 0)), read);
  expect(error.message).toContain(message);
  expect(error).not.toBeInstanceOf(EndOfInputError);
});

test("a miss inside a sub-cursor does not stop read from waiting for what follows it", async () => {
  const read = (cursor) => {
    const header = cursor.sub(1);
    const size = (header.cutUntil(0) ?? header.cut(1))[0];
    return cursor.remaining < size ? undefined : cursor.utf8(size);
  };
  expect(await outcome([bytes(2, 97), bytes(98)], read)).toEqual(["ab"]);
});

test.each([
  ["cut", (cursor) => cursor.cut(3)],
  ["cutUntil", (cursor) => cursor.cutUntil(9) && cursor.cut(1)],
  ["peek", (cursor) => cursor.peek(2) && cursor.cut(3)],
  ["remaining", (cursor) => (cursor.remaining < 3 ? undefined : cursor.cut(3))],
])("finding the end of a sub is no corruption while %s waits", async (_, readBody) => {
  const read = (cursor) => {
    const header = cursor.sub(2);
    const body = readBody(cursor);
    let sum = 0;
    while (header.peek() !== undefined) sum += header.u8();
    return body && sum;
  };
  for (let size = 1; size <= 10; size++) {
    const source = reusingOneBuffer(bytes(1, 2, 7, 8, 9, 3, 4, 7, 8, 9), size);
    expect(await outcome(source, (cursor) => cursor.attempt(read))).toEqual([3, 7]);
  }
});

test("read waits only for the alternative that lacks the fewest bytes", async () => {
  const read = (cursor) => cursor.cut(5)?.length ?? cursor.utf8(cursor.u32());
  expect(await outcome(reusingOneBuffer(bytes(255, 255, 255, 255, 0), 1), read)).toEqual([5]);
});

test("small pieces are joined, and views of the earlier ones stay right", async () => {
  const whole = Uint8Array.from({ length: 20_000 }, (_, index) => index % 251);
  for (const size of [1, 7, 3000, 5000]) {
    const read = (cursor) => cursor.repeat(whole.length / 2, () => cursor.cut(2));
    const [views] = await outcome(reusingOneBuffer(whole, size), read);
    expect(Buffer.concat(views).equals(whole)).toBe(true);
    expect(new Set(views.map((view) => view.buffer)).size).toBeLessThan(12);
  }
});

test("a chunk of text is refused", async () => {
  const [error] = await outcome(new Set(["a"]), readText);
  expect(error.message).toContain("frames: each chunk of source must be bytes, got a string");
});

test.each([
  [[], "read must be a function, got undefined"],
  [
    [readText, { maxFrameLength: 0 }],
    "maxFrameLength must be a positive integer or Infinity, got 0",
  ],
  [[readText, { littleEndian: 1 }], "littleEndian must be a boolean, got 1"],
])("a bad argument fails at the call and leaves the source alone (%#)", (args, message) => {
  const stream = new ReadableStream();
  expect(() => frames(stream, ...args)).toThrow(`frames: ${message}`);
  expect(stream.locked).toBe(false);
});
