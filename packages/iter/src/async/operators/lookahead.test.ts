import { PassThrough } from "node:stream";
import { setImmediate as nextTurn } from "node:timers/promises";
import fc from "fast-check";
import { expect, test } from "vitest";
import { peekableAsync } from "../../async.ts";
import { gate, settle } from "../../testing/timing.ts";

test("a predicate may await one peek after another", async () => {
  const chars = peekableAsync("a-->b");
  const isText = async (char) =>
    !(char === "-" && (await chars.peekAt(1)) === "-" && (await chars.peekAt(2)) === ">");
  expect([await chars.peekWhile(isText).join(""), await chars.join("")]).toEqual(["a", "-->b"]);
});

test("a predicate may peek at several places at once", async () => {
  const chars = peekableAsync("abcd");
  const seen = [];
  await chars.nextIf(async () => seen.push(await Promise.all([chars.peekAt(2), chars.peekAt(3)])));
  expect(seen).toEqual([["c", "d"]]);
});

test("peeks that a predicate makes together each get their own item, whatever the timing", async () => {
  const distances = fc.array(fc.nat(5), { maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(fc.scheduler(), distances, fc.boolean(), async (s, distances, waits) => {
      async function* letters() {
        for (const letter of "abcd") yield await s.schedule(Promise.resolve(letter));
      }
      const chars = peekableAsync(letters());
      let peeks = Promise.resolve([]);
      const first = chars.nextIf(() => {
        peeks = Promise.all(distances.map((n) => chars.peekAt(n)));
        return waits ? peeks : true;
      });
      const rest = chars.join("");
      expect(await s.waitFor(Promise.all([first, rest]))).toEqual(["a", "bcd"]);
      expect(await peeks).toEqual(distances.map((n) => "abcd"[n]));
    }),
  );
});

test("a peek made before a predicate starts waits for it, and one made after does not", async () => {
  const verdict = gate();
  const chars = peekableAsync("ab");
  const [taken, before] = [chars.nextIf(() => verdict.promise), chars.peek()];
  await settle();
  expect(await chars.peek()).toBe("a");
  verdict.resolve(true);
  expect([await taken, await before]).toEqual(["a", "b"]);
});

test("a predicate that gives up on a peek is not held back by it", async () => {
  const stream = new PassThrough({ objectMode: true });
  stream.write("a");
  const items = peekableAsync(stream);
  expect(await items.nextIf(() => Promise.race([items.peekAt(1), nextTurn(true)]))).toBe("a");
  stream.end("b");
  expect(await items.toArray()).toEqual(["b"]);
});

test("the error of a stream is not lost with a peek that was given up", async () => {
  const [stream, failure] = [new PassThrough(), new Error("broken")];
  const chunks = peekableAsync(stream);
  await Promise.race([chunks.peek(), nextTurn()]);
  stream.destroy(failure);
  await settle();
  await expect(chunks.toArray()).rejects.toBe(failure);
  expect(await chunks.toArray()).toEqual([]);
});
