import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";
import { Failure } from "./failure.ts";

function findChromium(): string {
  const candidates = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((dir) => ["chromium", "google-chrome"].map((name) => join(dir, name)));
  const path = process.env.CHROMIUM ?? candidates.find(existsSync);
  if (!path)
    throw new Failure("found no chromium on PATH; install it, or set CHROMIUM to its path");
  return path;
}

/** Starts the machine's Chromium, headless and with no traffic of its own. */
export function launchChromium(): Promise<Browser> {
  const args = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ];
  return chromium.launch({ executablePath: findChromium(), args });
}
