import { expectTypeOf, test } from "vitest";
import { setIn, updateIn } from "../index.ts";

interface Tree {
  name: string;
  kind: "leaf" | "branch";
  children: readonly Tree[];
  pair: [string, number];
  scores: Map<string, { n: number }>;
  counts: Record<string, number>;
  owner?: { id: number };
}
declare const tree: Tree;
declare const index: number;
declare const key: string;

test("the value has the type at the path", () => {
  expectTypeOf(
    setIn(tree, ["children", index, "children", 0, "kind"], "leaf"),
  ).toEqualTypeOf<Tree>();
  updateIn(tree, ["scores", key, "n"], (n) => n + 1);
  updateIn(tree, ["pair", 0], (text) => text.trim());
  updateIn(tree, ["kind"], () => "leaf");
  updateIn(tree, ["owner"], (owner) => {
    expectTypeOf(owner).toEqualTypeOf<{ id: number } | undefined>();
    return { id: 1 };
  });
  setIn(tree, ["counts", key], 1);
  setIn(tree, ["owner", "id"], 1);
  setIn(tree as unknown, key.split("."), 1);
});

test("a wrong path or value is refused", () => {
  // @ts-expect-error: no such key
  setIn(tree, ["children", 0, "nmae"], "a");
  // @ts-expect-error: an array takes an index
  setIn(tree, ["children", "length"], 0);
  // @ts-expect-error: past the end of the tuple
  setIn(tree, ["pair", 2], undefined);
  // @ts-expect-error: a string has no parts to set
  setIn(tree, ["name", "length"], 1);
  // @ts-expect-error: not a kind
  setIn(tree, ["kind"], "root");
  // @ts-expect-error: a number does not fit a string
  updateIn(tree, ["name"], (name) => name.length);
  // @ts-expect-error: a path of unknown length cannot be checked
  setIn(tree, key.split("."), 1);
});
