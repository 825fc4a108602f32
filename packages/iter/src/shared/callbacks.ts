/** What most operations call with each item. */
export type Callback<T, U = unknown> = (item: T, index: number) => U;

/** What `reduce` and `scan` call with each item. */
export type Reducer<T, U = unknown> = (accumulator: U, item: T, index: number) => U;

/** What `minBy` and `maxBy` can order. */
export type Comparable = number | bigint | string | Date;
