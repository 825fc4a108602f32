import { expect, test } from "vitest";
import { merged, verdict } from "./results.ts";

test("compares our first row with the fastest peer and floor", () => {
  const rows = [
    { name: "first", role: "ours", nanoseconds: 20 },
    { name: "second", role: "ours", nanoseconds: 5 },
    { name: "slow", role: "peer", nanoseconds: 90 },
    { name: "fast", role: "peer", nanoseconds: 30 },
    { name: "loop", role: "floor", nanoseconds: 10 },
  ];
  expect(verdict({ rows })).toMatchObject({ peer: { name: "fast" }, speed: 1.5, overFloor: 2 });
});

test("a recording replaces what it measured, rewords the rest and drops work that is gone", () => {
  const race = (title, node, rows) => ({ title, method: "old", note: "old", node, rows });
  const works = [
    { title: "kept", method: "new", note: "why" },
    { title: "again", method: "new" },
    { title: "never run", method: "new" },
  ];
  const recorded = ["again", "gone", "kept"].map((title) => race(title, "24", ["before"]));
  expect(merged(works, recorded, [race("again", "20", ["now"])])).toEqual([
    { title: "kept", method: "new", note: "why", node: "24", rows: ["before"] },
    { title: "again", method: "new", node: "20", rows: ["now"] },
  ]);
});
