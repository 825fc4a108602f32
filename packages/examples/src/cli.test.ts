import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test, vi } from "vitest";
import manifest from "../package.json";
import { cli, folderWith, program } from "./testing/cli.ts";

test("the tour shows every package that the examples depend on", () => {
  const { stdout, stderr, status } = cli([]);
  expect({ stderr, status }).toEqual({ stderr: "", status: 0 });
  for (const name of Object.keys(manifest.dependencies)) {
    expect(stdout).toMatch(new RegExp(`^${name.split("/")[1]} `, "m"));
  }
});

test("--help lists every command", () => {
  const { stdout } = cli(["--help"]);
  const files = readdirSync(new URL("commands", import.meta.url));
  for (const file of files.filter((name) => !/test|tour/.test(name))) {
    expect(stdout).toContain(`\n${file.replace(".ts", "")} FILE`);
  }
});

test("a flag that npm kept for itself is an error, not a silent default", () => {
  vi.stubEnv("npm_config_chunk_size", "4");
  onTestFinished(() => vi.unstubAllEnvs());
  expect(cli(["hash", "a"], { a: "a" })).toEqual({
    stdout: "",
    stderr: "npm took --chunk-size for itself; put -- before the command\n",
    status: 1,
  });
});

test.each([
  [["constructor"], "the command must be one of"],
  [["json"], "at least one FILE"],
  [["json", "--nope"], "Unknown option '--nope'"],
  [["json", "gone"], "gone: no such file"],
  [["json", "."], ".: illegal operation on a directory"],
  [["rewrite", "gone", "a=b"], "gone: no such file"],
  [["rewrite", "a", "=b"], "a rule must be FROM=TO"],
  [["hash", "gone"], "gone: no such file"],
  [["hash", "a", "--check", "gone"], "gone: no such file"],
  [["hash", "a", "--chunk-size", "-1"], "--chunk-size"],
  [["hash", "a", "--chunk-size", "1.5M"], "--chunk-size must be"],
  [["hash", "a", "--algorithms", "sha256,nope"], 'got "nope"'],
  [["columns", "gone"], "gone: no such file"],
  [["columns", "a", "--fields", "0"], "--fields must be a positive integer"],
  [["columns", "gone", "--encoding", "nope"], "columns: --encoding must be"],
  [["columns", "a", "--delimiter", ""], "columns: --delimiter must be"],
  [["csv", "gone"], "gone: no such file"],
  [["csv", "a", "--columns", "a,"], "csv: --columns must be"],
  [["csv", "a", "--columns", "a,A"], "csv: --columns must be"],
  [["csv", "a", "--delimiter", '"'], "csv: --delimiter must be"],
  [["csv", "gone", "--encoding", "nope"], "csv: --encoding must be"],
])("%j fails with one line", (args, message) => {
  const { stdout, stderr, status } = cli(args, { a: "a" });
  expect({ stdout, status }).toEqual({ stdout: "", status: 1 });
  expect(stderr.trimEnd().split("\n")).toEqual([expect.stringContaining(message)]);
});

test.each([
  [["columns", "big"]],
  [["csv", "big"]],
  [["hash", "big", "--chunk-size", "16"]],
  [["rewrite", "big", "a=b"]],
])("%j ends quietly when its pipe closes", async (args) => {
  const cwd = folderWith({ big: "a line\n".repeat(300_000) });
  const child = spawn(process.execPath, [program, ...args], { cwd });
  child.stdout.once("data", () => child.stdout.destroy());
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "exit")]);
  expect({ stderr, status }).toEqual({ stderr: "", status: 0 });
});
