import fc from "fast-check";
import { expect, test } from "vitest";
import { iterAsync, tee } from "../../async.ts";
import { naturals, Probe } from "../../testing/probe.ts";
import { gate, settle } from "../../testing/timing.ts";

test("however their reads overlap, all branches get every item from one pass", async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(fc.nat()), fc.array(fc.nat(2)), async (items, turns) => {
      const probe = new Probe(items);
      const branches = tee(probe.toAsync(), 3);
      const reads = branches.map(() => []);
      for (const turn of turns) reads[turn].push(branches[turn].next());
      for (const [index, branch] of branches.entries()) {
        const steps = (await Promise.all(reads[index])).filter(({ done }) => !done);
        expect([...steps.map(({ value }) => value), ...(await branch.toArray())]).toEqual(items);
      }
      expect([probe.pulls, probe.closes]).toEqual([items.length + 1, 0]);
    }),
  );
});

test("the source closes with the last branch, and a closed branch's read is not lost", async () => {
  const item = gate();
  const probe = new Probe([item.promise, 2]);
  const [left, right] = tee(probe);
  const pending = left.next();
  await left.return();
  item.resolve(1);
  expect([(await pending).done, probe.closes]).toEqual([true, 0]);
  expect([await right.first(), probe.closes]).toEqual([1, 1]);
});

test("each branch meets a failure in its place", async () => {
  for (const branch of tee(new Probe([1], [], "source", { failAt: 1 }))) {
    expect((await branch.next()).value).toBe(1);
    await expect(branch.next()).rejects.toThrow("source failed");
  }
});

test("an abort rejects a branch that still has items waiting", async () => {
  const controller = new AbortController();
  const [ahead, behind] = tee(iterAsync(naturals(), controller));
  await ahead.next();
  controller.abort("enough");
  await expect(behind.next()).rejects.toBe("enough");
});

test("keeps no item that every open branch has passed", async () => {
  const refs = [];
  const objects = iterAsync(naturals()).map((n) => refs[refs.push(new WeakRef({ n })) - 1].deref());
  const [left, right, closed] = tee(objects, 3);
  await closed.return();
  await left.byRef().zip(right.byRef()).take(100).count();
  await settle();
  gc();
  expect(refs.filter((ref) => ref.deref()).length).toBeLessThan(5);
  expect([(await left.next()).done, (await closed.next()).done]).toEqual([false, true]);
});

test("refuses a bad count before it opens the source", () => {
  const stream = new ReadableStream();
  expect(() => tee(stream, 0)).toThrow("tee: count must be a positive integer, got 0");
  expect(stream.locked).toBe(false);
});
