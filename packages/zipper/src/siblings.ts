/**
 * A linked stack that ends in an index into the original array. The index stands for that item and
 * all beyond it, so the part of the array that no edit has passed is never copied.
 */
type Stack<T> = number | { readonly top: T; readonly rest: Stack<T> };

/**
 * An immutable list of one node's children, with a cursor. A step or an edit at the cursor takes
 * constant time, where copying the array for each edit would make a wide tree quadratic.
 */
export interface Siblings<T> {
  readonly original: readonly T[];
  /** The items before the cursor, nearest first. */
  readonly before: Stack<T>;
  /** The item at the cursor and those after it, up to the appended ones. */
  readonly after: Stack<T>;
  /** The items at the very end, last first, kept apart so that appending moves no cursor. */
  readonly appended: Stack<T>;
  readonly index: number;
  readonly length: number;
  /** Each edit makes a new one and moves keep it, so it can remember the parent once rebuilt. */
  readonly revision: { parent: T | undefined } | undefined;
}

/** Puts a cursor on the first item. */
export function open<T>(original: readonly T[]): Siblings<T> {
  const { length } = original;
  return { original, before: -1, after: 0, appended: 0, index: 0, length, revision: undefined };
}

function top<T>(stack: Stack<T>, original: readonly T[]): T {
  return typeof stack === "number" ? (original[stack] as T) : stack.top;
}

function pop<T>(stack: Stack<T>, direction: number): Stack<T> {
  return typeof stack === "number" ? stack + direction : stack.rest;
}

/** Gives a stack's linked items, top first, and the index that it ends in. */
function unlink<T>(stack: Stack<T>): [T[], number] {
  const items: T[] = [];
  for (; typeof stack !== "number"; stack = stack.rest) items.push(stack.top);
  return [items, stack];
}

/** Gets ready to read at `index`. An unedited list needs no cursor for that, so it is not copied. */
export function visit<T>(siblings: Siblings<T>, index: number): Siblings<T> {
  return siblings.revision ? seek(siblings, index) : siblings;
}

/** The item at the index last visited. */
export function itemAt<T>({ after, original, revision }: Siblings<T>, index: number): T {
  return revision ? top(after, original) : (original[index] as T);
}

/** Moves the cursor to `target`, which may be one past the last item. */
function seek<T>(siblings: Siblings<T>, target: number): Siblings<T> {
  let { original, before, after, appended, index, length, revision } = siblings;
  if (!revision) {
    // Unedited, both stacks are bare indices, so the cursor can jump.
    before = target - 1;
    after = target;
    index = target;
  }
  for (; index > target; index--) {
    after = { top: top(before, original), rest: after };
    before = pop(before, -1);
  }
  for (; ; index++) {
    if (after === original.length) {
      for (; typeof appended !== "number"; appended = appended.rest) {
        after = { top: appended.top, rest: after };
      }
    }
    if (index === target) return { original, before, after, appended, index, length, revision };
    before = { top: top(after, original), rest: before };
    after = pop(after, 1);
  }
}

/** Makes the next revision. Its fields are spelt out, as a spread is much slower. */
function revise<T>(
  { original, before, index, length }: Siblings<T>,
  after: Stack<T>,
  appended: Stack<T>,
  growth: number,
): Siblings<T> {
  const revision = { parent: undefined };
  return { original, before, after, appended, index, length: length + growth, revision };
}

/** The list with its cursor on the index last visited, where an edited list has it already. */
function cursorAt<T>(siblings: Siblings<T>, index: number): Siblings<T> {
  return siblings.revision ? siblings : seek(siblings, index);
}

/** Adds an item at `index`, in front of the one that was there. */
export function insert<T>(siblings: Siblings<T>, index: number, item: T): Siblings<T> {
  const at = seek(siblings, index);
  return revise(at, { top: item, rest: at.after }, at.appended, 1);
}

/** Puts an item in place of the one at the index last visited. */
export function replace<T>(siblings: Siblings<T>, index: number, item: T): Siblings<T> {
  if (Object.is(item, itemAt(siblings, index))) return siblings;
  const at = cursorAt(siblings, index);
  return revise(at, { top: item, rest: pop(at.after, 1) }, at.appended, 0);
}

/** Like `replace`, with any number of items. Visit before reading the next. */
export function replaceMany<T>(
  siblings: Siblings<T>,
  index: number,
  items: readonly T[],
): Siblings<T> {
  if (items.length === 1) return replace(siblings, index, items[0] as T);
  const at = cursorAt(siblings, index);
  let after = pop(at.after, 1);
  for (let last = items.length - 1; last >= 0; last--)
    after = { top: items[last] as T, rest: after };
  return revise(at, after, at.appended, items.length - 1);
}

/** Adds an item at the end. Visit before reading it. */
export function append<T>(siblings: Siblings<T>, item: T): Siblings<T> {
  return revise(siblings, siblings.after, { top: item, rest: siblings.appended }, 1);
}

/** Copies the items into a new array. */
export function toArray<T>({ original, before, after, appended }: Siblings<T>): T[] {
  const [left, start] = unlink(before);
  const [right, end] = unlink(after);
  const [last] = unlink(appended);
  return original
    .slice(0, start + 1)
    .concat(left.reverse(), right, original.slice(end), last.reverse());
}
