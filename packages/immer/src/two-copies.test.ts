import { expect, test, vi } from "vitest";

test("two copies of the package, such as ESM and CommonJS, know each other's drafts", async () => {
  const one = await import("./index.ts");
  vi.resetModules();
  const other = await import("./index.ts");
  expect(other.produce).not.toBe(one.produce);

  const base = { part: { n: 0, rest: {} }, list: [{ n: 0 }] };
  const draft = one.createDraft(base);
  expect([other.isDraft(draft.part), other.original(draft) === base]).toEqual([true, true]);
  expect(other.current(draft)).toBe(base);
  draft.part = other.produce(draft.part, (part) => void part.n++);
  other.applyPatches(draft, [{ op: "replace", path: ["list", 0, "n"], value: 1 }]);
  const expected = { part: { n: 1, rest: {} }, list: [{ n: 1 }] };
  expect(other.current(draft)).toEqual(expected);
  const next = other.finishDraft(draft);
  expect([next, next.part.rest === base.part.rest]).toEqual([expected, true]);
});
