import { isKnownDense } from "../../values/dense-arrays.ts";
import { type Container, containerOf, isSameLeaf } from "../container.ts";
import { type Change, changesInside } from "./changes-inside.ts";

/** A pair of containers that is being looked into, or has been. */
interface Visit {
  readonly pair: Change;
  /** How many changes had been found when it began. */
  readonly start: number;
  /** The changes one level down that are yet to be looked at, the next one last. */
  readonly pending: Change[];
  verdict?: "equal" | "different";
}

/** Lists what turns `before` into `after`. It keeps its own stack, so any depth works. */
export function changesBetween(before: unknown, after: unknown): Change[] {
  const changes: Change[] = [];
  const open: Visit[] = [];
  /** By their new and then their old value. */
  const visits = new Map<unknown, Map<unknown, Visit>>();

  function compare(pair: Change): void {
    const { before, after } = pair;
    const kind = patchableKind(before, after);
    const earlier = kind && visits.get(after)?.get(before);
    if (!kind) {
      if (!isSameLeaf(before, after)) changes.push(pair);
    } else if (!earlier) {
      const pending = changesInside(pair, kind).reverse();
      const visit = { pair, start: changes.length, pending };
      visits.set(after, (visits.get(after) ?? new Map()).set(before, visit));
      open.push(visit);
    } else if (!earlier.verdict) {
      replaceCycle(earlier);
    } else if (earlier.verdict === "different") {
      // Looking into a value once for each place that holds it could take exponential time.
      changes.push(pair);
    }
  }

  /** No operations inside a cycle could close it again, so its first value is replaced whole. */
  function replaceCycle(first: Visit): void {
    for (const visit of open.splice(open.lastIndexOf(first))) visit.verdict = "different";
    changes.length = first.start;
    changes.push(first.pair);
  }

  if (!Object.is(before, after)) compare({ op: "replace", place: undefined, before, after });
  for (let visit = open.at(-1); visit; visit = open.at(-1)) {
    const change = visit.pending.pop();
    if (!change) {
      visit.verdict = changes.length === visit.start ? "equal" : "different";
      open.pop();
    } else if (change.op === "replace") compare(change);
    else changes.push(change);
  }
  return changes;
}

/** The kind of both values, if `before` is to be patched inside and not replaced whole. */
function patchableKind(before: unknown, after: unknown): Container | undefined {
  const kind = containerOf(before);
  if (!kind || kind !== containerOf(after)) return undefined;
  if (className(before) !== className(after)) return undefined;
  if (sizeOf(after, kind) === 0 && sizeOf(before, kind) > 1) return undefined;
  // No path names a hole, and a list's patch would miss its named keys.
  const isIrregular =
    kind === "array" && !(isKnownDense(before as unknown[]) && isKnownDense(after as unknown[]));
  return isIrregular ? undefined : kind;
}

/** The name, not the class, so that plain data from two realms counts as alike. */
function className(value: unknown): unknown {
  return Object.getPrototypeOf(value)?.constructor?.name;
}

/** The length of an array or a `Set`, which one operation can empty. */
function sizeOf(value: unknown, kind: Container): number {
  if (kind === "array") return (value as unknown[]).length;
  return kind === "set" ? (value as Set<unknown>).size : Number.NaN;
}
