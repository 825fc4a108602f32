import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";
import { Failure } from "./failure.ts";

/** The path in the environment's `variable`, or else the first of `names` on `PATH`. */
export function findBrowser(variable: string, ...names: string[]): string {
  const candidates = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((dir) => names.map((name) => join(dir, name)));
  const path = process.env[variable] || candidates.find(existsSync);
  if (path) return path;
  throw new Failure(`found no ${names[0]} on PATH; install it, or set ${variable} to its path`);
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
  const executablePath = findBrowser("CHROMIUM", "chromium", "google-chrome");
  return chromium.launch({ executablePath, args });
}
