import { describe, isObject } from "@borrowkit/common";
import { viewLike } from "../values/bytes.ts";
import {
  forEachChild,
  type Replacer,
  replaceChildren,
  replaceElements,
  replaceEntries,
} from "../values/children.ts";
import { className, notCloneable, waysOut } from "../values/classes.ts";
import { CLONE, type Cloneable, type DeepCloneable } from "../values/cloneable.ts";
import { recordOf } from "../values/draft-brand.ts";
import { type Kind, kindOf } from "../values/kind.ts";
import { fieldsOf, isDense, type Properties } from "../values/properties.ts";
import { copyDense, shallowCopy, withFieldsOf } from "../values/shallow-copy.ts";

type Layout = Kind | "dense";

/** A copy whose children are yet to be replaced. */
type Unfilled = [source: object, copy: object, layout: Layout];

/** One call's work. */
interface Job {
  readonly call: string;
  readonly copies: Map<object, object>;
  replace: Replacer;
  /** What the caller and the `[CLONE]` methods asked to have copied. */
  readonly roots: object[];
  /** What was too deep to fill at once. It waits here rather than on the stack. */
  readonly postponed: Unfilled[];
  /** The instances whose `[CLONE]` method is running, and which so have no copy yet. */
  readonly running: object[];
  /** How often one of those was met, and the copies to go over again because of it. */
  loops: number;
  readonly looping: Unfilled[];
  depth: number;
  /** Whether an error or a `[CLONE]` method was met, which may excuse an opaque instance. */
  mayKeepOpaque: boolean;
  keptOpaque: boolean;
}

const maxDepth = 16;
const maxNesting = 200;

/** The job whose `[CLONE]` method is running, if any, and how many such methods are. */
let enclosing: Job | undefined;
let nesting = 0;

/**
 * Returns a deep copy that keeps shared references, cycles, prototypes and the built-in types.
 * Functions and shared instances are kept as they are.
 *
 * @throws `TypeError` for an instance that has no `[CLONE]` method and is not shared.
 * @example
 * ```ts
 * import { clone } from "@borrowkit/cow";
 *
 * const state = { tags: new Set(["a"]) };
 * clone(state).tags.add("b").size; // => 2
 * state.tags.size; // => 1
 * ```
 */
export function clone<T>(value: T): T {
  return deepCopy("clone", value);
}

/** `clone`, with errors that name `call`. */
export function deepCopy<T>(call: string, value: T): T {
  if (!isObject(value)) return value;
  const job = startJob(call);
  const result = copyWhole(job, value);
  finishJob(job);
  // Copying this again, as a field of the instance, would double the work at every level.
  enclosing?.copies.set(result, result);
  return result as T;
}

/** What the `[CLONE]` method of `instance` returns, with its public fields left as they are. */
export function copyInstance(call: string, instance: object): object {
  const job = startJob(call);
  const source = contentsOf(instance);
  const copy = callCloneMethod(job, source, instance);
  job.copies.set(source, copy).set(instance, copy);
  finishJob(job);
  return copy;
}

function startJob(call: string): Job {
  const job: Job = {
    call,
    copies: new Map(),
    replace: (child) => job.copies.get(child) ?? copyOf(job, child),
    roots: [],
    postponed: [],
    running: [],
    loops: 0,
    looping: [],
    // Nested calls share one stack, so only the outermost may recurse.
    depth: enclosing ? maxDepth : 0,
    mayKeepOpaque: false,
    keptOpaque: false,
  };
  return job;
}

function finishJob(job: Job): void {
  job.replace = (child) => job.copies.get(child) ?? child;
  for (const unfilled of job.looping) fill(job, ...unfilled);
  if (job.keptOpaque) refuseOpaque(job);
}

/** Copies `value` and all that is in it, leaving nothing of it postponed. */
function copyWhole(job: Job, value: object): object {
  const { length } = job.postponed;
  job.roots.push(value);
  const copy = job.replace(value) as object;
  while (job.postponed.length > length) fill(job, ...(job.postponed.pop() as Unfilled));
  return copy;
}

/** Copies an object that has not been met before. */
function copyOf(job: Job, value: object): object {
  const source = contentsOf(value);
  const known = source === value ? undefined : job.copies.get(source);
  if (known) return known;
  const kind = kindOf(source);
  if (kind === "shared") return source;
  if (kind === "opaque" && job.mayKeepOpaque) {
    job.keptOpaque = true;
    job.copies.set(source, source);
    return source;
  }
  if (kind === "cloneable" && (job.running.includes(value) || job.running.includes(source))) {
    job.loops++;
    return job.running.includes(value) ? value : source;
  }
  if (kind === "error") job.mayKeepOpaque = true;
  const layout = kind === "array" && isDense(source as unknown[]) ? "dense" : kind;
  const copy = startCopy(job, source, value, layout);
  job.copies.set(source, copy);
  if (source !== value) job.copies.set(value, copy);
  if (job.depth < maxDepth) fill(job, source, copy, layout);
  else job.postponed.push([source, copy, layout]);
  return copy;
}

/** Reading through a draft would unroll a cycle for ever, since each path has its own draft. */
function contentsOf(value: object): object {
  const record = recordOf(value);
  // In a nested edit, the contents may be a draft again.
  return record ? contentsOf(record.scope.contentsOf(record)) : value;
}

/** A copy whose children are still those of its source. `value` is the source, or its draft. */
function startCopy(job: Job, source: object, value: object, layout: Layout): object {
  if (layout === "dense") return copyDense(source as unknown[]);
  if (layout === "view") return startView(job, source as ArrayBufferView);
  if (layout === "cloneable") return callCloneMethod(job, source, value);
  return shallowCopy(job.call, source, layout);
}

/** Views of one buffer stay views of one buffer. */
function startView(job: Job, view: ArrayBufferView): object {
  const buffer = job.replace(view.buffer) as ArrayBuffer;
  if (kindOf(buffer) === "opaque") throw notCloneable(job.call, buffer);
  // A buffer whose class is shared comes back as it is, and the view must not write to it.
  if (buffer === view.buffer) return shallowCopy(job.call, view, "view");
  return withFieldsOf(view, viewLike(view, buffer, view.byteOffset), "view");
}

function callCloneMethod(job: Job, source: object, value: object): object {
  const subject = (): string => `${job.call}: [CLONE] of ${className(source)}`;
  if (nesting > maxNesting) {
    throw new RangeError(
      `${job.call}: [CLONE] methods must nest at most ${maxNesting} deep; pass public fields on uncopied`,
    );
  }
  const copyPart = <T>(part: T): T => {
    if (!isObject(part)) return part;
    const copy = copyWhole(job, part);
    if (job.running.includes(copy)) {
      throw new TypeError(`${subject()} must not meet a cycle that is all private state`);
    }
    job.copies.set(copy, copy);
    return copy as T;
  };
  const outer = enclosing;
  enclosing = job;
  nesting++;
  job.mayKeepOpaque = true;
  job.running.push(source, value);
  let copy: unknown;
  try {
    const instance = source as Cloneable;
    copy = instance[CLONE].length ? (source as DeepCloneable)[CLONE](copyPart) : instance[CLONE]();
  } finally {
    enclosing = outer;
    nesting--;
    job.running.length -= 2;
  }
  const isNew = isObject(copy) && copy !== source;
  // A subclass that inherits the method may get its parent's class back, without its own fields.
  if (isNew && Object.getPrototypeOf(copy) === Object.getPrototypeOf(source)) return copy as object;
  const other = isNew ? className(copy as object) : describe(copy);
  throw new TypeError(
    `${subject()} must return a new instance of that class, got ${copy === source ? "the same one" : other}; ${waysOut}`,
  );
}

function fill(job: Job, source: object, copy: object, layout: Layout): void {
  const { loops } = job;
  job.depth++;
  if (layout === "dense") replaceElements(copy as unknown[], job.replace);
  else if (layout === "cloneable") fillInstance(job, source, copy);
  else replaceChildren(copy, layout, job.replace);
  job.depth--;
  if (job.loops > loops) job.looping.push([source, copy, layout]);
}

/** Copies the public parts of an instance, so that a shallow `[CLONE]` method shares nothing. */
function fillInstance(job: Job, source: object, copy: object): void {
  for (const key of fieldsOf(copy, "cloneable")) {
    const field = (copy as Properties)[key];
    if (!isObject(field)) continue;
    // Defined rather than assigned: an own setter may be a closure over the source.
    if (Reflect.defineProperty(copy, key, { value: job.replace(field) })) continue;
    if (fieldsOf(source, "cloneable").some((own) => (source as Properties)[own] === field)) {
      throw new TypeError(
        `${job.call}: [CLONE] of ${className(source)} must copy the read-only field ${String(key)}`,
      );
    }
  }
  replaceEntries(copy, job.replace);
}

/**
 * An instance that cannot be copied may stay in the copy only if it is inside an error, or if a
 * `[CLONE]` method made it, which shows in the original not having it.
 */
function refuseOpaque(job: Job): void {
  const reached = new Set(job.roots);
  for (const value of reached) {
    const contents = contentsOf(value);
    const kind = kindOf(contents);
    if (contents !== value) reached.add(contents);
    else if (kind === "opaque") {
      if (job.copies.has(value)) throw notCloneable(job.call, value);
    } else if (kind !== "error" && kind !== "shared") {
      forEachChild(value, kind, (child) => reached.add(child));
    }
  }
}
