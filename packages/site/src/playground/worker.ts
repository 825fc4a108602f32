// Runs the program that it is sent. The page starts a new worker each time, so nothing carries over.
import packages from "virtual:packages";
import { formatWithOptions, inspect } from "node-inspect-extracted";
import { compile } from "./compile.ts";
import type { Line, Message } from "./messages.ts";

const maxLines = 1000;
const maxLineLength = 10_000;
const printing = { depth: 6 };

const send: (message: Message) => void = postMessage.bind(self);
/** Errors are counted apart, so that the one which ends a talkative program is still shown. */
const printed = { output: 0, errors: 0 };

function print(line: Line): void {
  const count = ++printed[line.kind === "error" ? "errors" : "output"];
  // An endless loop that logs would otherwise bury the page in messages.
  if (count === maxLines + 1) send({ kind: "log", text: `… output stops at ${maxLines} lines` });
  if (count > maxLines) return;
  const isLong = line.text.length > maxLineLength;
  send(isLong ? { ...line, text: `${line.text.slice(0, maxLineLength)}…` } : line);
}

/** A stack would list the worker's own code, and little of the user's. */
function describe(error: unknown): string {
  return error instanceof Error ? `${error.name}: ${error.message}` : inspect(error, printing);
}

function load(specifier: string): object {
  const exports = packages.get(specifier);
  if (exports) return exports;
  const known = [...packages.keys()].join(", ");
  throw new Error(`the playground cannot import "${specifier}"; it has ${known}`);
}

async function run(source: string): Promise<void> {
  const scope = {
    require: load,
    exports: {},
    $result: (from: number, value: unknown) =>
      print({ kind: "result", from, text: inspect(value, printing) }),
    $threw: (from: number, error: unknown) =>
      print({ kind: "result", from, text: `throws ${describe(error)}` }),
  };
  const AsyncFunction = Object.getPrototypeOf(run).constructor as FunctionConstructor;
  await new AsyncFunction(...Object.keys(scope), compile(source))(...Object.values(scope));
}

function fail(error: unknown): void {
  print({ kind: "error", text: describe(error) });
}

for (const method of ["debug", "dir", "error", "info", "log", "table", "warn"] as const) {
  console[method] = (...values: unknown[]): void =>
    print({ kind: "log", text: formatWithOptions(printing, ...values) });
}

addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  fail(event.reason);
});
addEventListener("error", (event) => {
  event.preventDefault();
  fail(event.error);
});
addEventListener("message", async ({ data }: MessageEvent<string>) => {
  printed.output = printed.errors = 0;
  send({ kind: "started" });
  await run(data).catch(fail);
  send({ kind: "ended" });
});
