import { expect, test, vi } from "vitest";
import { BorrowError } from "../index.ts";

test("instanceof knows an error from another copy of the package, and nothing else", async () => {
  vi.resetModules();
  const other = await import("../index.ts");
  expect(other.BorrowError).not.toBe(BorrowError);
  expect(new other.BorrowError("busy")).toBeInstanceOf(BorrowError);
  expect(new Error("busy")).not.toBeInstanceOf(BorrowError);
  expect(new BorrowError("busy")).not.toBeInstanceOf(class extends BorrowError {});
});
