import { type Cycle, cycle } from "@borrowkit/cycler";

/** Uses the built entry point as a consumer would, on every runtime. */
export function smoke(equal: (actual: unknown, expected: unknown) => void): void {
  const servers: Cycle<string> = cycle(["a", "b", "c"], { weights: [5, 1, 1] });
  const [first, second] = servers;
  equal([first, second, servers.fork().advance(), servers.peek()], ["a", "a", "b", "b"]);
  servers.update(["b", "c", "d"], { weights: [1, 1, 0] });
  equal([servers.advanceWhere((server) => server !== "b"), servers.advance()], ["c", "b"]);

  const steps = cycle([(n: number): number => n + 1, (n: number): number => n * 2]);
  const result: number = steps.call(steps.call(3));
  equal(result, 8);
}
