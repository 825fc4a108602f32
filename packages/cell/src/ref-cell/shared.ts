/**
 * What a reader sees: an array or an object as read-only, one level deep. A function, or a class
 * with private members, stays as it is, since `Readonly` would strip what makes it usable.
 */
export type Shared<T> = T extends readonly unknown[]
  ? Readonly<T>
  : T extends object
    ? Readonly<T> extends T
      ? Readonly<T>
      : T
    : T;
