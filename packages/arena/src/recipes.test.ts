import { expect, test } from "vitest";
import { Arena, type Handle, Interner } from "./index.ts";

test("a mesh that owns its nodes, edges and faces", () => {
  type Node = { x: number; y: number };
  type Corner = Handle<Node>;
  const nodes = new Arena<Node>();
  const edges = new Arena<[Corner, Corner]>();
  const faces = new Arena<[Corner, Corner, Corner]>();
  const joined = new Set<string>();
  const join = (from: Corner, to: Corner) => {
    const key = [from, to].sort().join();
    if (!joined.has(key)) edges.insert([from, to]);
    joined.add(key);
  };
  const addFace = (a: Corner, b: Corner, c: Corner) => {
    join(a, b);
    join(b, c);
    join(c, a);
    faces.insert([a, b, c]);
  };
  const origin = nodes.insert({ x: 0, y: 0 });
  const north = nodes.insert({ x: 0, y: 1 });
  addFace(origin, nodes.insert({ x: 1, y: 0 }), north);
  addFace(origin, north, nodes.insert({ x: -1, y: 0 }));

  const areas = Array.from(faces.values(), (corners) => {
    const [a, b, c] = corners.map((corner) => nodes.get(corner) as Node);
    return Math.abs((b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y)) / 2;
  });
  expect(edges.size).toBe(5);
  expect(areas).toEqual([0.5, 0.5]);
});

test("a selection that outlives removals", () => {
  const items = new Arena<string>();
  const other = items.insert("other");
  const selected = items.insert("selected");
  items.remove(other);
  expect(items.get(selected)).toBe("selected");
  items.remove(selected);
  items.insert("newcomer");
  items.insert("another");
  expect(items.get(selected)).toBeUndefined();
});

test("repeated strings as stable ids, sortable by their text", () => {
  const names = new Interner();
  const ids = ["b", "a", "b"].map((text) => names.intern(text));
  expect(ids).toEqual([0, 1, 0]);
  expect(ids.sort(names.compare)).toEqual([1, 0, 0]);
});

test("a graph editor with save, load and undo", () => {
  type Node = { readonly label: string };
  type Edge = { readonly from: Handle<Node>; readonly to: Handle<Node> };
  let nodes = new Arena<Node>();
  let edges = new Arena<Edge>();
  const history: string[] = [];
  const save = () => JSON.stringify([nodes.snapshot(), edges.snapshot()]);
  const load = (file: string) => {
    const saved = JSON.parse(file);
    [nodes, edges] = [Arena.restore<Node>(saved[0]), Arena.restore<Edge>(saved[1])];
  };
  const removeNode = (node: Handle<Node>) => {
    history.push(save());
    nodes.remove(node);
    edges.retain(({ from, to }) => from !== node && to !== node);
  };
  const drawing = () =>
    Array.from(
      edges.values(),
      ({ from, to }) => `${nodes.get(from)?.label}>${nodes.get(to)?.label}`,
    );

  const [scrap, a, b, c] = ["scrap", "a", "b", "c"].map((label) => nodes.insert({ label }));
  edges.insert({ from: a, to: b });
  edges.insert({ from: c, to: a });
  removeNode(scrap);
  const file = save();
  removeNode(b);
  expect(drawing()).toEqual(["c>a"]);
  load(history.pop() as string);
  expect(drawing()).toEqual(["a>b", "c>a"]);

  removeNode(a);
  expect(() => load(file.replace('"slots":2', '"slots":3'))).toThrow("snapshot.slots must be 2");
  expect(nodes.has(a)).toBe(false);
  load(file);
  nodes.insert({ label: "d" });
  expect([drawing(), nodes.has(scrap)]).toEqual([["a>b", "c>a"], false]);
});
