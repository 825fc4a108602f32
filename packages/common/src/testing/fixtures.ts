import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

/** `count` numbered lines of ten bytes each. */
export function numberedLines(count: number): string {
  const line = (_: unknown, index: number): string =>
    `line ${String(index % 10_000).padStart(4, "0")}\n`;
  return Array.from({ length: count }, line).join("");
}

/** A promise that never settles. */
export function never(): Promise<never> {
  return new Promise(() => {});
}

/** Resolves when a Node stream has closed, with or without an error. */
export function closed(stream: NodeJS.EventEmitter & { closed: boolean }): Promise<unknown> {
  return new Promise((resolve) => (stream.closed ? resolve(true) : stream.once("close", resolve)));
}

/** The path of a file that lasts as long as the running test. */
export function temporaryFile(contents: string | Uint8Array): string {
  const folder = mkdtempSync(join(tmpdir(), "borrowkit-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, "lines.txt");
  writeFileSync(path, contents);
  return path;
}

/** The address of a loopback HTTP server that lasts as long as the running test. */
export async function serve(listener: RequestListener): Promise<string> {
  const server = createServer(listener).listen(0, "127.0.0.1");
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  await once(server, "listening");
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}
