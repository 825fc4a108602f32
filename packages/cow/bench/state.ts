/** One entry of the list that the benchmarks change. */
export interface Item {
  id: number;
  title: string;
  done: boolean;
  count: number;
}

/** An application's state: a deep part and a wide one. */
export interface State {
  user: { profile: { address: { city: string; zip: number }; name: string }; id: number };
  items: Item[];
  version: number;
}

/** A state with `length` items. */
export function makeState(length: number): State {
  return {
    user: { profile: { address: { city: "Oslo", zip: 150 }, name: "Ada" }, id: 1 },
    items: Array.from({ length }, (_, id) => ({ id, title: `item ${id}`, done: false, count: id })),
    version: 1,
  };
}

/** Objects of many shapes, as a library meets in a real program. */
export function otherShapes(): Record<string, { n: number; list: unknown[] }>[] {
  return Array.from({ length: 12 }, (_, shape) => ({
    [`outer${shape}`]: { [`inner${shape}`]: shape, n: 0, list: [shape, `${shape}`, { shape }] },
  }));
}

/** An item with parts of its own. */
export interface Task extends Item {
  tags: string[];
  meta: { rank: number; owner: string };
}

/** `length` tasks, ranked in a scrambled order. */
export function makeTasks(length: number): Task[] {
  return Array.from({ length }, (_, id) => ({
    id,
    title: `item ${id}`,
    done: false,
    count: id,
    tags: ["a", "b"],
    meta: { rank: (id * 7919) % 5003, owner: "Ada" },
  }));
}
