import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { detach, forEachRow, STOP } from "./index.ts";
import { heapUsed } from "./testing/helpers.ts";

test("columns by index with no array per line", async () => {
  const seen: unknown[] = [];
  await forEachRow("one\ttwo\tthree", (row) => seen.push(row.length, row.at(1)), {
    delimiter: "\t",
  });
  expect(seen).toEqual([3, "two"]);
});

test("spaces to commas on a stream", async () => {
  const output: string[] = [];
  await forEachRow(new Blob(["a b c"]).stream(), (row) => output.push(row.toArray().join(",")));
  expect(output).toEqual(["a,b,c"]);
});

test("answer uploads early, one after another", async () => {
  const server = createServer(async (request, response) => {
    await forEachRow(request, () => STOP);
    response.end("refused");
  });
  onTestFinished(() => server.close().closeAllConnections());
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${server.address().port}`;
  for (let upload = 0; upload < 3; upload++) {
    const response = await fetch(url, { method: "POST", body: "a b\n".repeat(50_000) });
    expect(await response.text()).toBe("refused");
  }
});

test("keep small parts of a file too large to hold", async () => {
  const field = "/a/path/long/enough/to/be/a/view";
  const chunk = new TextEncoder().encode(`GET ${field} 200\n`.repeat(1000));

  async function bytesHeld(keep: (text: string) => string) {
    const kept: string[] = [];
    const before = heapUsed();
    await forEachRow(Array(500).fill(chunk), (row, index) => {
      if (index % 1000 === 0) kept.push(keep(row.at(1)));
    });
    const held = heapUsed() - before;
    expect(kept).toEqual(Array(500).fill(field));
    return held;
  }

  const fileSize = 500 * chunk.length;
  expect(await bytesHeld(detach)).toBeLessThan(fileSize / 20);
  expect(await bytesHeld((text) => text)).toBeGreaterThan(fileSize / 2);
});
