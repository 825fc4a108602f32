import { type Zipper, zipper } from "@borrowkit/zipper";

interface Tree {
  value: number;
  children?: Tree[];
}

/** Uses the built entry point as a consumer would, on every runtime. */
export function smoke(equal: (actual: unknown, expected: unknown) => void): void {
  const tree: Tree = { value: 1, children: [{ value: 2 }, { value: 3 }] };
  const three: Zipper<Tree> | undefined = zipper(tree).find((node) => node.value === 3);
  equal([three?.path, three?.root() === tree], [[1], true]);
  equal(three?.replace({ value: 4 }).left()?.remove().root(), {
    value: 1,
    children: [{ value: 4 }],
  });
  const split = zipper(tree)
    .down()
    ?.replaceMany([{ value: 5 }, { value: 6 }]);
  equal(split?.next()?.skip()?.node, { value: 6 });

  const mixed = zipper({ name: "list", children: ["a", "b"] });
  equal(mixed.append("c").root(), { name: "list", children: ["a", "b", "c"] });
}
