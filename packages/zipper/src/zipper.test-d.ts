import type { Heading, Nodes, Root } from "mdast";
import { expectTypeOf, test } from "vitest";
import { type Zipper, zipper } from "./index.ts";
import type { Tree } from "./testing/trees.ts";

declare const tree: Tree;
declare const markdown: Root;

test("a tree of one type keeps it, also in generic code", () => {
  expectTypeOf(zipper(tree)).toEqualTypeOf<Zipper<Tree>>();
  expectTypeOf(zipper(tree).down()).toEqualTypeOf<Zipper<Tree> | undefined>();
  const same = <T extends { children: T[] }>(root: T): T => zipper(root).root();
  expectTypeOf(same).toBeFunction();
});

test("a mixed tree's node type is everything below its root", () => {
  expectTypeOf(zipper(markdown).node).toEqualTypeOf<Nodes>();
  expectTypeOf(zipper(markdown as Nodes).node).toEqualTypeOf<Nodes>();
  expectTypeOf(zipper<Nodes>(markdown).node).toEqualTypeOf<Nodes>();
  expectTypeOf(zipper({ value: 1, children: [{ value: 2 }] }).node.value).toEqualTypeOf<number>();
});

test("find narrows the focus until it is replaced", () => {
  const heading = zipper(markdown).find((node) => node.type === "heading");
  expectTypeOf(heading?.node).toEqualTypeOf<Heading | undefined>();
  expectTypeOf(heading?.update((node) => node).node).toEqualTypeOf<Nodes | undefined>();
  expectTypeOf(heading).toExtend<Zipper<Nodes> | undefined>();
});

test("options are typed from the root", () => {
  type Folder = { entries: Folder[] };
  const folder: Folder = { entries: [] };
  const start = zipper(folder, {
    children: (node) => node.entries,
    withChildren: (node, entries) => ({ ...node, entries }),
  });
  expectTypeOf(start).toEqualTypeOf<Zipper<Folder>>();
  // @ts-expect-error: the way back is missing
  zipper(folder, { children: (node: Folder) => node.entries });
  // @ts-expect-error: it has no `children`
  zipper(folder);
});

test("misuse does not compile", () => {
  // @ts-expect-error: the move may not be possible
  zipper(tree).down().node;
  // @ts-expect-error: not a node
  zipper(tree).append("leaf");
  // @ts-expect-error: not an array
  zipper(tree).replaceMany(tree);
  // @ts-expect-error: there may be nothing after it
  zipper(tree).skip().node;
  // @ts-expect-error: it returns no node
  zipper(tree).update(() => {});
  // @ts-expect-error: a zipper is immutable
  zipper(tree).node = tree;
});
