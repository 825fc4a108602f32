import { type Contender, type Job, work } from "@borrowkit/tooling/bench";

interface Circle {
  x: number;
  y: number;
  radius: number;
}

function circles(count: number): Circle[] {
  return Array.from({ length: count }, (_, index) => ({
    x: ((index * 7919) % 10_007) / 8,
    y: ((index * 104_729) % 9973) / 8,
    radius: 2.5 + (index % 7),
  }));
}

function touch(a: Circle, b: Circle): boolean {
  return (a.x - b.x) ** 2 + (a.y - b.y) ** 2 < (a.radius + b.radius) ** 2;
}

/** Other kinds of item, so that the engine cannot specialise a function to circles. */
function otherLists(): unknown[][] {
  const integers = Array.from({ length: 100 }, (_, index) => index);
  return [integers, integers.map(String), integers.map((x) => ({ x }))];
}

const withCallback: Contender<Circle[]> = {
  name: "forEachPair",
  role: "ours",
  async load(): Promise<Job<Circle[]>> {
    const { forEachPair } = await import("@borrowkit/split");
    return {
      warm(): void {
        for (const items of otherLists()) {
          forEachPair(items, (a, b) => a === b);
          forEachPair(items, (_a, _b, i, j) => i + j);
        }
      },
      run(items: Circle[]): number {
        let hits = 0;
        forEachPair(items, (a, b) => {
          if (touch(a, b)) hits++;
        });
        return hits;
      },
    };
  },
};

const withIterator: Contender<Circle[]> = {
  name: "pairs",
  role: "ours",
  async load(): Promise<Job<Circle[]>> {
    const { pairs } = await import("@borrowkit/split");
    return {
      warm: () => otherLists().map((items) => [...pairs(items)]),
      run(items: Circle[]): number {
        let hits = 0;
        for (const [a, b] of pairs(items)) if (touch(a, b)) hits++;
        return hits;
      },
    };
  },
};

const byHand: Contender<Circle[]> = {
  name: "double loop",
  role: "floor",
  load: () => ({
    run(items: Circle[]): number {
      let hits = 0;
      for (let i = 0; i < items.length; i++) {
        const a = items[i] as Circle;
        for (let j = i + 1; j < items.length; j++) if (touch(a, items[j] as Circle)) hits++;
      }
      return hits;
    },
  }),
};

export default [
  work({
    title: "each pair of circles",
    method: "Counts the collisions among 1,000 circles, after pairing other kinds of item.",
    note: "`forEachPair` pays for a call for each pair, and `pairs` for an array and a generator's step.",
    input: () => circles(1000),
    otherInputs: () => [circles(10), circles(300)],
    contenders: [withCallback, withIterator, byHand],
  }),
];
