// Runs in browsers too, so it cannot use node:assert.

type SmokeTest = (equal: (actual: unknown, expected: unknown) => void) => unknown;

/** What is compared of an object. The contents of a Map or a Date are not keys. */
function contentsOf(value: object, kind: string): object | undefined {
  if (/^(Object|\w*Array)$/.test(kind)) return value;
  if (kind === "Map" || kind === "Set") return Array.from(value as Iterable<unknown>);
  return kind === "Date" ? [Number(value)] : undefined;
}

function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

function same(actual: unknown, expected: unknown): boolean {
  if (Object.is(actual, expected)) return true;
  const kind = kindOf(actual);
  if (kind !== kindOf(expected)) return false;
  const left = contentsOf(actual as object, kind);
  const right = contentsOf(expected as object, kind);
  if (!left || !right) return false;
  const keys = Object.keys(left);
  return (
    keys.length === Object.keys(right).length &&
    keys.every((key) => key in right && same(Reflect.get(left, key), Reflect.get(right, key)))
  );
}

function show(value: unknown): string {
  return JSON.stringify(value, (_, item) =>
    typeof item === "bigint" ? `${item}n` : (contentsOf(item, kindOf(item)) ?? item),
  );
}

/** Throws unless the two values are deeply equal. */
export function assertSame(actual: unknown, expected: unknown): void {
  if (!same(actual, expected)) throw new Error(`expected ${show(expected)}, got ${show(actual)}`);
}

/** Runs one test, and returns how many assertions it made. */
export async function runSmokeTest(test: SmokeTest): Promise<number> {
  let assertions = 0;
  await test((actual, expected) => {
    assertions++;
    assertSame(actual, expected);
  });
  if (assertions === 0) throw new Error("a smoke test asserted nothing");
  return assertions;
}

/** Runs each test in turn and prints a closing line, or rejects at the first wrong value. */
export async function runSmokeTests(tests: readonly SmokeTest[]): Promise<void> {
  let assertions = 0;
  for (const test of tests) assertions += await runSmokeTest(test);
  console.log(`${tests.length} entry points passed ${assertions} assertions`);
}
