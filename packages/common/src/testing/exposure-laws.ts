import { inspect, isDeepStrictEqual } from "node:util";
import { expect as jestExpect } from "expect";
import { describe, expect, test } from "vitest";
import { reactive, ref } from "vue";
import { CLONE, SHARE } from "../keys.ts";

/** A class that calls `expose`, as the laws need to know it. */
export interface Exposed<T extends object> {
  /** Makes an instance. Two are equal exactly if they were made from the same number. */
  make(seed: number): T;
  /** Works an instance, changing it if it can change, and returns what then can be seen of it. */
  use(instance: T): unknown;
  /** What `make(1)` prints. */
  printed: string;
  /** Whether cow passes an instance on, and does not copy it. */
  shared?: boolean;
  /** Whether `JSON.stringify` and `structuredClone` are meant to see something. */
  hasPublicData?: boolean;
  /** Whether it is an endless iterator. Vitest and Jest would compare two by running them. */
  isEndless?: boolean;
}

/** Asserts that Node, Vitest and Jest all find two values equal, or all find them different. */
export function expectSame(a: unknown, b: unknown, same: boolean): void {
  expect(isDeepStrictEqual(a, b)).toBe(same);
  for (const assertion of [expect(a), jestExpect(a)]) {
    (same ? assertion : assertion.not).toEqual(b);
    (same ? assertion : assertion.not).toStrictEqual(b);
  }
}

function deepFreeze<T extends object>(object: T): T {
  for (const key of Reflect.ownKeys(object)) {
    const value: unknown = Reflect.get(object, key);
    if (typeof value === "object" && value && !Object.isFrozen(value)) deepFreeze(value);
  }
  return Object.freeze(object);
}

/** Tests that printers, comparisons, freezing, Vue and cow all work with a class. */
export function exposureLaws<T extends object>(name: string, subject: Exposed<T>): void {
  const { make, use, printed } = subject;
  const compare = subject.isEndless
    ? (a: T, b: T, same: boolean): void => expect(isDeepStrictEqual(a, b)).toBe(same)
    : expectSame;
  const expected = (): unknown => use(make(1));

  describe(`${name} and other tools`, () => {
    test("it prints its contents, and is no different for that", () => {
      const instance = make(1);
      expect([inspect(instance), use(instance)]).toEqual([printed, expected()]);
    });

    test("it equals only what holds the same", () => {
      compare(make(1), make(1), true);
      compare(make(1), make(2), false);
    });

    test.skipIf(subject.isEndless)("a comparison that fails says so", () => {
      expect(() => expect(make(1)).toEqual(make(2))).toThrow("to deeply equal");
      expect(() => jestExpect(make(1)).toEqual(make(2))).toThrow("deep equality");
      expect(() => jestExpect({ at: make(1) }).toStrictEqual({ at: make(2) })).toThrow(
        "deep equality",
      );
    });

    test.skipIf(subject.hasPublicData)("JSON and structuredClone see nothing", () => {
      expect([JSON.stringify(make(1)), structuredClone(make(1))]).toEqual(["{}", {}]);
    });

    test("it works after a deep freeze", () => {
      expect(use(deepFreeze({ held: make(1) }).held)).toEqual(expected());
    });

    test("it works in Vue's ref and reactive", () => {
      expect(use(ref(make(1)).value as T)).toEqual(expected());
      expect(use(reactive({ held: make(1) }).held as T)).toEqual(expected());
    });

    test("cow shares it, or gets a copy that changes alone", () => {
      const original = make(1);
      expect(Reflect.get(original, SHARE)).toBe(subject.shared);
      if (subject.shared) return;
      const copy = (original as Record<symbol, (copy: unknown) => T>)[CLONE]?.(
        structuredClone,
      ) as T;
      expect(inspect(copy)).toBe(printed);
      expect([use(copy), use(original)]).toEqual([expected(), expected()]);
    });
  });
}
