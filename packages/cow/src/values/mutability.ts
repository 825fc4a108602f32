/** `T` with every property, array, map, set, date and typed array in it read-only. */
export type DeepReadonly<T> = unknown extends T
  ? T
  : T extends Date | ArrayBufferView
    ? WithoutWrites<T>
    : T extends Atom
      ? T
      : T extends SearchParams
        ? WithoutWrites<T, "append" | "clear" | "delete" | "set" | "sort">
        : T extends ReadonlyMap<infer Key, infer Value>
          ? ReadonlyMap<DeepReadonly<Key>, DeepReadonly<Value>>
          : T extends ReadonlySet<infer Member>
            ? ReadonlySet<DeepReadonly<Member>>
            : T extends readonly (infer Item)[]
              ? Item[] extends T
                ? readonly DeepReadonly<Item>[]
                : { readonly [Key in keyof T]: DeepReadonly<T[Key]> }
              : { readonly [Key in keyof T]: DeepReadonly<T[Key]> };

/** `T` with everything in it writable: what a recipe receives, and what `toMut` returns. */
export type Draft<T> = unknown extends T
  ? T
  : T extends Pick<Date, "getTime" | "toISOString"> | ArrayBufferView | SearchParams
    ? WithWrites<T>
    : T extends Atom
      ? T
      : T extends readonly (infer Item)[]
        ? Item[] extends T
          ? Draft<Item>[]
          : { -readonly [Key in keyof T]: Draft<T[Key]> }
        : T extends ReadonlyMap<infer Key, infer Value>
          ? Map<Key, Value> extends T
            ? Map<Draft<Key>, Draft<Value>>
            : T
          : T extends ReadonlySet<infer Member>
            ? Set<Member> extends T
              ? Set<Draft<Member>>
              : T
            : DraftObject<T>;

/** A class with private members stays itself, because no mapped type could stand in for it. */
type DraftObject<T> = { [Key in keyof T]: T[Key] } extends T
  ? { -readonly [Key in keyof T]: Draft<T[Key]> }
  : T;

/** A built-in without its writing methods. `~writable` is only a type: the way back. */
type WithoutWrites<T, Writes extends string = Write> = Readonly<Omit<T, Writes>> & {
  readonly "~writable"?: T;
};

type WithWrites<T> = "~writable" extends keyof T ? NonNullable<T["~writable"]> : T;

/** `URLSearchParams`, which would pass for a map. Its name needs the types of the DOM or of Node. */
type SearchParams = ReadonlyMap<string, string | null> & { getAll(name: string): string[] };

/** Tested after views: older versions of TypeScript take a typed array for an `ArrayBuffer`. */
type Atom = Primitive | Callable | RegExp | ArrayBufferLike | Promise<unknown>;

type Write = `${"set" | "write" | "swap"}${string}` | "copyWithin" | "fill" | "reverse" | "sort";
type Primitive = string | number | bigint | boolean | symbol | null | undefined;
type Callable = ((...args: never) => unknown) | (abstract new (...args: never) => unknown);
