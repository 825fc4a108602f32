import { expect, test } from "vitest";
import { cli } from "../testing/cli.ts";

const rewrite = (text, ...args) => cli(["rewrite", "file", ...args], { file: text });

test("repeats the rules until they settle, and names those that changed the text", () => {
  expect(rewrite("a(())b\n", "()=", "z=-", "a=c")).toEqual({
    stdout: "cb\n",
    stderr: "()= changed the text in 2 rounds\na=c changed the text in 1 round\n",
    status: 0,
  });
});

test("rules are literal, and the rest of the file is kept as it is", () => {
  expect(rewrite("\uFEFFa.b\r\n", ".=$&=").stdout).toBe("\uFEFFa$&=b\r\n");
});

test("a rule that replaces text by itself changes nothing", () => {
  expect(rewrite("a", "a=a")).toMatchObject({ stdout: "a", stderr: "no rule changed the text\n" });
});

test("--max-rounds counts the rounds that change the text", () => {
  expect(rewrite("(())", "()=", "--max-rounds", "2").status).toBe(0);
  expect(rewrite("(())", "()=", "--max-rounds", "1").status).toBe(1);
});

test.each([
  [["a=b", "b=a"], "undo each other"],
  [["a=ab"], "did not settle in 1000 rounds; a=ab matches its own result"],
  [["a=aa"], "did not settle before adding"],
])("%j never settles", (rules, message) => {
  const stderr = expect.stringContaining(message);
  expect(rewrite("a", ...rules)).toEqual({ stdout: "", stderr, status: 1 });
});

test("UTF-16 with a mark is read, and printed as UTF-8", () => {
  const saved = Buffer.from("\uFEFFé a", "utf16le");
  expect(rewrite(saved, "a=b").stdout).toBe("\uFEFFé b");
  expect(rewrite(saved.swap16(), "a=b").stdout).toBe("\uFEFFé b");
});
