import type { State } from "../../draft/state.ts";
import type { Properties } from "../../values/properties.ts";
import type { Outcome, Patch } from "./dialect.ts";
import { patchList } from "./list-patches.ts";
import { PatchLog, type PatchOptions, type Place } from "./patch-log.ts";

/**
 * The patches that a recipe's drafts recorded, and their inverse. In both, a container is patched
 * before what it holds.
 */
export function recordedPatches(outcome: Outcome, options: PatchOptions): [Patch[], Patch[]] {
  const log = new PatchLog(outcome, options);
  log.compare(undefined, outcome.base, outcome.result);
  // The queue grows as it is walked.
  for (const [state, place] of log.queue) {
    const { kind } = state.handler;
    if (kind === "array") patchList(log, state, place);
    else if (kind === "set") patchSet(log, state, place);
    else patchEntries(log, state, place);
  }
  return [log.patches, log.inverse];
}

/** The properties of an object, or the entries of a `Map`. */
function patchEntries(log: PatchLog, state: State, parent: Place): void {
  const { base, writtenAt, handler } = state;
  const copy = state.copy as object;
  const { has, get } = handler.kind === "map" ? mapEntries : properties;
  const keys = writtenAt === "anywhere" ? allKeys(base as AnyMap, copy as AnyMap) : writtenAt;
  for (const key of keys ?? []) {
    const existed = has(base, key);
    const exists = has(copy, key);
    if (existed && exists) {
      log.compare({ parent, before: key, after: key }, get(base, key), get(copy, key));
    } else if (existed || exists) {
      log.add(exists ? log.patches : log.inverse, parent, key, get(exists ? copy : base, key));
      log.remove(exists ? log.inverse : log.patches, parent, key);
    }
  }
}

type AnyMap = Map<unknown, unknown>;

interface Entries {
  has(holder: object, key: unknown): boolean;
  get(holder: object, key: unknown): unknown;
}

const properties: Entries = {
  has: (holder, key) => Object.hasOwn(holder, key as PropertyKey),
  get: (holder, key) => (holder as Properties)[key as PropertyKey],
};

const mapEntries: Entries = {
  has: (holder, key) => (holder as AnyMap).has(key),
  get: (holder, key) => (holder as AnyMap).get(key),
};

function allKeys(before: AnyMap, after: AnyMap): Set<unknown> {
  return new Set(Array.from(before.keys()).concat(Array.from(after.keys())));
}

/** A member is added or removed by its value. The position in the path is only informative. */
function patchSet(log: PatchLog, state: State, parent: Place): void {
  const base = state.base as Set<unknown>;
  const copy = state.copy as Set<unknown>;
  const undo: (() => void)[] = [];
  const logMember = (list: Patch[], isAdded: boolean, index: number, member: unknown): void => {
    if (isAdded) log.add(list, parent, index, member);
    else log.remove(list, parent, index).value = log.keep(member);
  };
  for (const [set, other] of [
    [base, copy],
    [copy, base],
  ] as const) {
    Array.from(set).forEach((member, index) => {
      if (other.has(member)) return;
      logMember(log.patches, set === copy, index, member);
      undo.push(() => logMember(log.inverse, set !== copy, index, member));
    });
  }
  for (const step of undo.reverse()) step();
}
