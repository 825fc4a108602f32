import {
  detach,
  forEachLine,
  forEachRow,
  type LineOptions,
  type LineSource,
  lines,
} from "@borrowkit/lines";

/** The lines of a source, then the start of its error, if it has one. */
async function read(source: LineSource, options?: LineOptions): Promise<string[]> {
  const seen: string[] = [];
  await forEachLine(source, (line) => seen.push(detach(line)), options).catch((error: Error) => {
    seen.push(error.message.replace(/;.*/, ""));
  });
  return seen;
}

/** Uses the built entry point as a consumer would, on every runtime. */
export async function smoke(equal: (actual: unknown, expected: unknown) => void): Promise<void> {
  equal(await read(new Blob(["\ufeffa\r", "\né\rb"])), ["a", "é", "b"]);
  equal(await read(Uint8Array.of(0xff, 0xfe, 97, 0, 10, 0, 0xac, 0x20)), ["a", "€"]);
  equal(await read(Uint8Array.of(0x80, 10, 0xe9), { encoding: "windows-1252" }), ["€", "é"]);
  equal(await read(Uint8Array.of(97, 10, 0xe9, 10)), [
    "a",
    "forEachLine: line 2 is not valid utf-8",
  ]);
  equal(await read(Uint8Array.of(0x8c, 0x63, 0xb9, 0xe6), { encoding: "euc-kr" }), ["똠방"]);
  equal(await read(new Response("a\nb\0c"), { separator: "\0" }), ["a\nb", "c"]);
  equal(await read("a", { signal: AbortSignal.abort(new Error("stop")) }), ["stop"]);

  let cancelled = false;
  const endless = new ReadableStream<string>({
    pull: (controller) => controller.enqueue("again\n"),
    cancel(): void {
      cancelled = true;
    },
  });
  for await (const line of lines(endless)) {
    equal(line, "again");
    break;
  }
  equal([cancelled, endless.locked], [true, false]);

  const rows: string[][] = [];
  await forEachRow("a;b\nc;", (row) => rows.push(row.toArray()), { delimiter: ";" });
  equal(rows, [
    ["a", "b"],
    ["c", ""],
  ]);
}
