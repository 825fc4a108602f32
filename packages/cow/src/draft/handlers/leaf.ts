import { bytesOf } from "../../bytes.ts";
import type { LeafKind } from "../../kind.ts";
import { fieldsOf, type Properties } from "../../properties.ts";
import { shallowCopy } from "../../shallow-copy.ts";
import { markChanged } from "../copy.ts";
import { draftOf, isOutsider, noteAdded } from "../create.ts";
import { defineHandler } from "../handler.ts";
import type { Handler, State, Watch } from "../state.ts";
import { watchList } from "../watch.ts";

/** Sums up what a leaf holds apart from its properties. Binary data has none, but its bytes. */
type Summary = ((leaf: never) => unknown) | undefined;

/**
 * A date, a regular expression, a URL or binary data is drafted as a real copy, and checked for
 * changes at the end. Native code refuses a proxy of one, and `.buffer` would get round it.
 */
export function leafHandlers(): Handler[] {
  const timeOf = (date: Date): number => Date.prototype.getTime.call(date);
  return [
    leafHandler("date", timeOf),
    leafHandler("dateSubclass", timeOf),
    leafHandler("regexp", (pattern: RegExp) => `${pattern}${pattern.lastIndex}`),
    leafHandler("url", String),
    leafHandler("buffer", undefined),
    leafHandler("view", undefined),
  ];
}

function leafHandler(kind: LeafKind, summarize: Summary): Handler {
  function describe(leaf: object, fields = fieldsOf(leaf, kind)): unknown[] {
    const parts = [summarize?.(leaf as never)];
    for (const key of fields) parts.push(key, (leaf as Properties)[key]);
    return parts;
  }

  /** Bytes are compared with `reference`, which has the same ones for good, or else with a copy. */
  function watch(leaf: object, fields?: PropertyKey[], reference?: object): Watch {
    const hasChanged = watchList(() => describe(leaf), describe(leaf, fields));
    if (summarize) return hasChanged;
    const before = (reference ?? bytesOf(leaf as ArrayBuffer).slice()) as ArrayBuffer;
    return () => hasChanged() || !isSameBytes(bytesOf(before), bytesOf(leaf as ArrayBuffer));
  }

  function start(state: State): object {
    const { scope, base } = state;
    const fields = fieldsOf(base, kind);
    const leaf = shallowCopy(scope.dialect.call, base, kind, fields) as Properties;
    for (const key of fields) leaf[key] = draftOf(state, leaf[key]);
    state.copy = leaf;
    state.storedAt = "anywhere";
    state.notes = watch(leaf, fields, isOutsider(state) ? undefined : base);
    scope.realDrafts ??= new Map();
    scope.realDrafts.set(leaf, state);
    return leaf;
  }

  function afterRecipe(state: State): void {
    if (!(state.notes as Watch)()) return;
    for (const part of describe(markChanged(state))) noteAdded(state.scope, part);
  }

  return defineHandler(kind, { start, watch, afterRecipe, partsOf: describe });
}

/** Apart from `watchList`, so that the engine compiles this loop for bytes alone. */
function isSameBytes(before: Uint8Array, after: Uint8Array): boolean {
  if (before.length !== after.length) return false;
  for (let index = 0; index < before.length; index++) {
    if (before[index] !== after[index]) return false;
  }
  return true;
}
