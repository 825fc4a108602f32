/** The type at `Path` in `T`. */
export type ValueAt<T, Path> = unknown extends T
  ? unknown
  : Path extends readonly [infer Key, ...infer Rest]
    ? ValueAt<ChildAt<NonNullable<T>, Key>, Rest>
    : T;

/** `Path` if `T` has it, and otherwise the paths that would fit, for the compiler to suggest. */
export type PathIn<T, Path> = [Path] extends [Fitting<T, Path>] ? Path : NoInfer<Fitting<T, Path>>;

// The given path is checked step by step. A union of all paths would never end for a recursive type.
type Fitting<T, Path> = unknown extends T
  ? readonly unknown[]
  : Path extends readonly [infer Key, ...infer Rest]
    ? [Key] extends [KeyOf<NonNullable<T>>]
      ? readonly [Key, ...Fitting<ChildAt<NonNullable<T>, Key>, Rest>]
      : readonly [KeyOf<NonNullable<T>>, ...Rest]
    : readonly [];

type KeyOf<T> = [T] extends [ReadonlyMap<infer Key, unknown>]
  ? Key
  : [T] extends [readonly unknown[]]
    ? number extends T["length"]
      ? number
      : IndexOf<keyof T>
    : [T] extends [ArrayBufferView]
      ? number & keyof T
      : [T] extends [
            Date | RegExp | ReadonlySet<unknown> | ArrayBufferLike | ((...args: never) => unknown),
          ]
        ? never
        : [T] extends [object]
          ? keyof T
          : never;

type IndexOf<Key> = Key extends `${infer Index extends number}` ? Index : never;

type ChildAt<T, Key> = T extends ReadonlyMap<unknown, infer Value> ? Value : T[Key & keyof T];
