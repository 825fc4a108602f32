import { type Job, type Work, work } from "@borrowkit/tooling/bench";
import { deep, type Tree, values, wide } from "../src/testing/trees.ts";

function bump(node: Tree): Tree {
  return { ...node, value: node.value + 1 };
}

async function loadZipper(): Promise<Job<Tree>> {
  const { zipper } = await import("@borrowkit/zipper");
  return {
    warm(): void {
      type Nested = number | Nested[];
      for (let i = 0; i < 2000; i++) {
        const start = zipper<Nested>([1, [2, 3], i], {
          children: (node) => (Array.isArray(node) ? node : undefined),
          withChildren: (_, children) => children,
        });
        const found = start.find((node) => node === 3);
        found
          ?.update(() => 4)
          .insertLeft(5)
          .remove()
          .append(6)
          .root();
      }
    },
    run(root: Tree): Tree {
      let place = zipper(root).update(bump);
      for (let next = place.next(); next; next = place.next()) place = next.update(bump);
      return place.root();
    },
  };
}

/** Copies from the top down, filling in each copy's children afterwards. */
function copyByHand(root: Tree): Tree {
  const copy = bump(root);
  const pending = [copy];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (!node.children) continue;
    node.children = node.children.map(bump);
    for (const child of node.children) pending.push(child);
  }
  return copy;
}

function editEveryNode(shape: string, build: (count: number) => Tree): Work {
  return work({
    title: `edit every node, 100,000 ${shape}`,
    method: `Adds 1 to each node of an immutable tree 100,000 nodes ${shape}.`,
    note: "Every step makes a zipper that stays valid, while the loop keeps no position at all.",
    input: () => build(100_000),
    otherInputs: () => [wide(1000), deep(1000)],
    answer: values,
    contenders: [
      { name: "zipper", role: "ours", load: loadZipper },
      { name: "loop with a stack", role: "floor", load: () => ({ run: copyByHand }) },
    ],
  });
}

export default [editEveryNode("wide", wide), editEveryNode("deep", deep)];
