import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { type Zipper, zipper } from "./index.ts";
import { must, type Tree } from "./testing/trees.ts";

/** The plain way: a whole tree, copied along the path at each edit. */
interface Model {
  root: Tree;
  path: number[];
  resume?: number | undefined;
}

const nodeAt = (root: Tree, path: number[]) =>
  path.reduce<Tree | undefined>((node, index) => node?.children?.[index], root);

function editAt(node: Tree, [index, ...rest]: number[], fn: (node: Tree) => Tree): Tree {
  if (index === undefined) return fn(node);
  const children = node.children ?? [];
  return { ...node, children: children.with(index, editAt(children[index], rest, fn)) };
}

const splice = (root: Tree, path: number[], start: number, count: number, ...items: Tree[]) =>
  editAt(root, path, (node) => ({
    ...node,
    children: (node.children ?? []).toSpliced(start, count, ...items),
  }));

const moveTo = (root: Tree, path: number[]) => (nodeAt(root, path) ? { root, path } : undefined);

function sideways({ root, path }: Model, step: number) {
  return path.length ? moveTo(root, path.with(-1, path[path.length - 1] + step)) : undefined;
}

function next({ root, path, resume = 0 }: Model): Model | undefined {
  let found = moveTo(root, [...path, resume]);
  for (let depth = path.length; depth && !found; depth--) {
    found = sideways({ root, path: path.slice(0, depth) }, 1);
  }
  return found;
}

function step(name: string, n: number, place: Zipper<Tree>, model: Model) {
  const { root, path } = model;
  const [parent, index] = [path.slice(0, -1), path[path.length - 1]];
  const fresh = { value: n };
  const bump = (node: Tree) => ({ ...node, value: node.value + 1 });
  const matches = (node: Tree) => node.value % 3 === 0;
  switch (name) {
    case "down":
      return [place.down(n % 5), moveTo(root, [...path, n % 5])];
    case "up":
      return [place.up(), path.length ? { root, path: parent } : undefined];
    case "left":
      return [place.left(), sideways(model, -1)];
    case "right":
      return [place.right(), sideways(model, 1)];
    case "next":
      return [place.next(), next(model)];
    case "skip":
      return [place.skip(), next({ root, path, resume: Infinity })];
    case "find": {
      let found = model.resume === undefined ? model : next(model);
      while (found && !matches(nodeAt(root, found.path) as Tree)) found = next(found);
      return [place.find(matches), found];
    }
    case "replace":
      return [place.replace(fresh), { ...model, root: editAt(root, path, () => fresh) }];
    case "update":
      return [place.update(bump), { ...model, root: editAt(root, path, bump) }];
    case "append":
      return [place.append(fresh), { ...model, root: splice(root, path, Infinity, 0, fresh) }];
  }
  if (!path.length) return [undefined, undefined];
  if (name === "remove") {
    return [place.remove(), { root: splice(root, parent, index, 1), path: parent, resume: index }];
  }
  if (name === "replaceMany") {
    const nodes = Array.from({ length: n % 4 }, (_, offset) => ({ value: n + offset }));
    const replaced = splice(root, parent, index, 1, ...nodes);
    const skip = [undefined, false, true][n % 3];
    const resume = skip ? index + nodes.length : index;
    return [place.replaceMany(nodes, { skip }), { root: replaced, path: parent, resume }];
  }
  if (name === "insertRight") {
    return [
      place.insertRight(fresh),
      { ...model, root: splice(root, parent, index + 1, 0, fresh) },
    ];
  }
  const inserted = splice(root, parent, index, 0, fresh);
  return [place.insertLeft(fresh), { ...model, root: inserted, path: [...parent, index + 1] }];
}

function frozen(depth: number): fc.Arbitrary<Tree> {
  const leaf = fc.record({ value: fc.nat(9) }, { noNullPrototype: true });
  if (!depth) return leaf.map(Object.freeze);
  const children = fc.array(frozen(depth - 1), { maxLength: 4 }).map(Object.freeze);
  return fc.tuple(leaf, children).map(([node, all]) => Object.freeze({ ...node, children: all }));
}

const moves = ["down", "down", "up", "up", "left", "right", "next", "skip", "find"];
const edits = [
  "replace",
  "update",
  "append",
  "append",
  "remove",
  "replaceMany",
  "insertLeft",
  "insertRight",
];

function check(names: string[], verify: (place: Zipper<Tree>, model: Model) => void) {
  const steps = fc.array(fc.tuple(fc.constantFrom(...names), fc.nat(99), fc.nat(7)), {
    maxLength: 60,
    size: "max",
  });
  fc.assert(
    fc.property(frozen(3), steps, (root, script) => {
      const history: [Zipper<Tree>, Model][] = [[zipper(root), { root, path: [] }]];
      for (const [name, n, rewind] of script) {
        // Now and then, branch off from an old zipper.
        const from = history[rewind ? history.length - 1 : n % history.length];
        const [place, model] = step(name, n, ...from);
        expect(place === undefined).toBe(model === undefined);
        if (place) history.push([place, model]);
      }
      for (const [place, model] of history) verify(place, model);
    }),
    { numRuns: 300 },
  );
}

test("any moves and edits agree with the model, and every old zipper stays valid", () => {
  check([...moves, ...edits], (place, { root, path }) => {
    expect([place.path, place.node, place.root()]).toEqual([path, nodeAt(root, path), root]);
  });
});

test("a zipper equals one that went straight to its place in the finished tree", () => {
  check([...moves, ...edits], (place, { root, path, resume }) => {
    const direct = path.reduce((above, index) => must(above.down(index)), zipper(root));
    expect(isDeepStrictEqual(place, direct)).toBe(resume === undefined);
    expect(isDeepStrictEqual(place, place.replace({ value: -1 }))).toBe(false);
  });
});

test("moves alone copy nothing", () => {
  check(moves, (place, { root, path }) => {
    expect(place.node).toBe(nodeAt(root, path));
    expect(place.root()).toBe(root);
  });
});
