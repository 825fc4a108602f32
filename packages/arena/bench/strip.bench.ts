import { type Contender, type Job, work } from "@borrowkit/tooling/bench";

interface Point {
  x: number;
  y: number;
}

/** Sums x and y over every face's corners, given the columns. */
function sumCorners(x: Float64Array, y: Float64Array, corners: Uint32Array[]): number {
  const [a, b, c] = corners as [Uint32Array, Uint32Array, Uint32Array];
  let sum = 0;
  for (let face = 0; face < a.length; face++) {
    const i = a[face] as number;
    const j = b[face] as number;
    const k = c[face] as number;
    sum += (x[i] as number) + (x[j] as number) + (x[k] as number);
    sum += (y[i] as number) + (y[j] as number) + (y[k] as number);
  }
  return sum;
}

async function loadTable(sized: boolean): Promise<Job<number>> {
  const { Table } = await import("@borrowkit/arena");
  return {
    warm(): void {
      const types = [Int8Array, Uint8Array, Int16Array, Uint16Array, Int32Array, Float32Array];
      for (const Type of types) {
        const table = new Table({ [Type.name]: Type, id: BigInt64Array });
        for (let i = 0; i < 5000; i++) table.push({ [Type.name]: i % 100, id: BigInt(i) } as never);
      }
    },
    run(count: number): number {
      const options = sized ? { capacity: count } : {};
      const nodes = new Table({ x: Float64Array, y: Float64Array }, options);
      const faces = new Table({ a: Uint32Array, b: Uint32Array, c: Uint32Array }, options);
      for (let i = 0; i < count; i++) nodes.push({ x: i / 2, y: (i % 2) + 0.5 });
      for (let i = 2; i < count; i++) faces.push({ a: i - 2, b: i - 1, c: i });
      const corners = [faces.column("a"), faces.column("b"), faces.column("c")];
      return sumCorners(nodes.column("x"), nodes.column("y"), corners);
    },
  };
}

function linkedObjects(count: number): number {
  const nodes: Point[] = new Array(count);
  const faces: { a: Point; b: Point; c: Point }[] = new Array(count - 2);
  for (let i = 0; i < count; i++) nodes[i] = { x: i / 2, y: (i % 2) + 0.5 };
  for (let i = 2; i < count; i++) {
    faces[i - 2] = { a: nodes[i - 2] as Point, b: nodes[i - 1] as Point, c: nodes[i] as Point };
  }
  let sum = 0;
  for (const { a, b, c } of faces) {
    sum += a.x + b.x + c.x;
    sum += a.y + b.y + c.y;
  }
  return sum;
}

function bareArrays(count: number): number {
  const x = new Float64Array(count);
  const y = new Float64Array(count);
  const a = new Uint32Array(count - 2);
  const b = new Uint32Array(count - 2);
  const c = new Uint32Array(count - 2);
  for (let i = 0; i < count; i++) {
    x[i] = i / 2;
    y[i] = (i % 2) + 0.5;
  }
  for (let i = 2; i < count; i++) {
    a[i - 2] = i - 2;
    b[i - 2] = i - 1;
    c[i - 2] = i;
  }
  return sumCorners(x, y, [a, b, c]);
}

const contenders: Contender<number>[] = [
  { name: "Table", role: "ours", load: () => loadTable(true) },
  { name: "Table, without a capacity", role: "ours", load: () => loadTable(false) },
  { name: "linked objects", role: "peer", load: () => ({ run: linkedObjects }) },
  { name: "bare typed arrays", role: "floor", load: () => ({ run: bareArrays }) },
];

export default [
  work({
    title: "table: mesh of 500,000",
    method: "Builds a strip of 500,000 nodes and faces, then sums every face's corners.",
    note: "A table checks every value that it is given, while bare typed arrays check none.",
    input: () => 500_000,
    otherInputs: () => [10, 1000, 50_000],
    contenders,
  }),
  work({
    title: "table: mesh of 4 million",
    method: "The same with 4 million nodes and faces, run once in a fresh process.",
    once: true,
    input: () => 4_000_000,
    otherInputs: () => [10, 1000, 50_000],
    contenders,
  }),
];
