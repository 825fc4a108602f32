// Runs the program that it is sent. The page starts a new worker each time, so nothing carries over.
import packages from "virtual:packages";
import { formatWithOptions, inspect } from "node-inspect-extracted";
import { compile } from "./compile.ts";
import { importErrors, unknownModule } from "./imports.ts";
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
  if (!exports) throw new Error(unknownModule(specifier, packages));
  return exports;
}

/** The address of the running program, which is how a stack names it. */
let programUrl: string | undefined;

/** The innermost line of the program in an error's stack. */
function lineInStack(error: unknown): number | undefined {
  const position = programUrl && error instanceof Error && error.stack?.split(`${programUrl}:`)[1];
  return position ? Number.parseInt(position, 10) : undefined;
}

function fail(error: unknown, otherwise?: number): void {
  print({ kind: "error", text: describe(error), from: lineInStack(error) ?? otherwise });
}

async function run(source: string): Promise<void> {
  const errors = importErrors(source, packages);
  if (errors.length > 0) return errors.forEach(print);

  let reached: number | undefined;
  const scope = {
    require: load,
    exports: {},
    $reached(line: number): void {
      reached = line;
    },
    $result: (from: number, value: unknown) =>
      print({ kind: "result", from, text: inspect(value, printing) }),
    $threw: (from: number, error: unknown) =>
      print({ kind: "result", from, text: `throws ${describe(error)}` }),
  };
  // Unlike `new Function`, a module has an address and true line numbers in a stack.
  const module = `export default async (${Object.keys(scope)}) => { ${compile(source)}\n};`;
  programUrl = URL.createObjectURL(new Blob([module], { type: "text/javascript" }));
  // Given a bare variable, Vite's server would load its client here, which logs to our output.
  const { default: program } = await import(/* @vite-ignore */ `${programUrl}`);
  // A thrown string has no stack, and an error made in a package's timer has none of the program.
  await program(...Object.values(scope)).catch((error: unknown) => fail(error, reached));
}

// The default of ten frames may end inside a package.
Error.stackTraceLimit = 100;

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
  // Both parsers give a syntax error its place.
  await run(data).catch((error) => fail(error, error.loc?.line));
  send({ kind: "ended" });
});
