// Random recipes that keep, compare, write to and reuse the objects that they read and assign.

import fc from "fast-check";

/** A description of a value, from which each engine gets objects of its own. */
export type Plan = number | { kind: "object" | "array" | "map" | "set" | "marked"; parts: Plan[] };

/** One action of a recipe. The numbers pick from whatever there is to pick from. */
export interface Step {
  action: keyof typeof actions;
  /** The way from the draft, or from a kept object, to the object that is acted on. */
  route: number[];
  startsAtKept: boolean;
  pick: number;
  source: "fresh" | "kept" | "wrapped" | "base";
  plan: Plan;
}

/** The part of Immer's API that a recipe calls. */
export interface Inspectors {
  produce(base: unknown, recipe: (draft: unknown) => void): unknown;
  current(draft: never): unknown;
  isDraft(value: unknown): boolean;
  isModified(value: unknown): boolean;
}

type Holder = Record<string, unknown>;

const keys = ["a", "b", "c", "d"];

class Marked {
  [key: string]: unknown;
}
Reflect.set(Marked, Symbol.for("immer-draftable"), true);

/** Makes the value that `plan` describes. */
export function build(plan: Plan): unknown {
  if (typeof plan === "number") return plan;
  const parts = plan.parts.map(build);
  const entries = parts.map((part, index) => [keys[index] as string, part] as const);
  if (plan.kind === "array") return parts;
  if (plan.kind === "set") return new Set(parts);
  if (plan.kind === "map") return new Map(entries);
  return Object.assign(plan.kind === "marked" ? new Marked() : {}, Object.fromEntries(entries));
}

/** What a container holds, in order. */
export function partsOf(value: unknown): unknown[] {
  if (value instanceof Map || value instanceof Set) return [...value.values()];
  return typeof value === "object" && value ? Object.values(value) : [];
}

/** Every object in `root`, in a fixed order. */
export function objectsIn(root: unknown): unknown[] {
  const found = new Set(typeof root === "object" ? [root] : []);
  for (const each of found) {
    for (const part of partsOf(each)) if (typeof part === "object") found.add(part);
  }
  return [...found];
}

/** Reads one part, and leaves its neighbours undrafted where that can be done. */
function partAt(holder: unknown, pick: number): unknown {
  if (Array.isArray(holder)) return holder[pick % holder.length];
  if (holder instanceof Set) return [...holder][pick % holder.size];
  const key = keys[pick % keys.length] as string;
  return holder instanceof Map ? holder.get(key) : (holder as Holder)[key];
}

function put(holder: unknown, pick: number, value: unknown): unknown {
  const key = keys[pick % keys.length] as string;
  if (holder instanceof Set) holder.add(value);
  else if (holder instanceof Map) holder.set(key, value);
  else if (Array.isArray(holder)) holder[pick % (holder.length + 1)] = value;
  else (holder as Holder)[key] = value;
  return undefined;
}

function remove(holder: unknown, pick: number): unknown {
  const key = keys[pick % keys.length] as string;
  if (holder instanceof Set) return holder.delete(partAt(holder, pick));
  if (holder instanceof Map) return holder.delete(key);
  if (Array.isArray(holder)) return holder.splice(pick % holder.length, 1)[0];
  return delete (holder as Holder)[key];
}

type Action = (holder: unknown, pick: number, value: unknown, immer: Inspectors) => unknown;

const onArray =
  (action: (array: unknown[], pick: number, value: unknown) => unknown): Action =>
  (holder, pick, value) =>
    Array.isArray(holder) ? action(holder, pick, value) : put(holder, pick, value);

const actions = {
  put,
  remove,
  read: partAt,
  nest(holder, pick, _, { isDraft, produce }): void {
    const part = partAt(holder, pick);
    const recipe = (inner: unknown): void => void [remove(inner, 0), put(inner, pick, 20)];
    // Immer repeats the members of a `Set` that two recipes draft at once.
    if (isDraft(part) && !(part instanceof Set)) put(holder, pick, produce(part, recipe));
  },
  count: (holder, pick) => put(holder, pick, pick + 10),
  compare: (holder, _, value) => partsOf(holder).indexOf(value),
  has: (holder, _, value) =>
    Array.isArray(holder) ? holder.indexOf(value) : holder instanceof Set && holder.has(value),
  empty(holder): void {
    if (Array.isArray(holder)) holder.length = 0;
    else if (holder instanceof Map || holder instanceof Set) holder.clear();
  },
  push: onArray((array, _, value) => array.push(value)),
  insert: onArray((array, pick, value) => array.splice(pick, pick % 3, value)[0]),
  unshift: onArray((array, _, value) => array.unshift(value)),
  shift: onArray((array) => array.shift()),
  pop: onArray((array) => array.pop()),
  reverse: onArray((array) => array.reverse()),
  sort: onArray((array) => array.sort((a, b) => partsOf(a).length - partsOf(b).length)),
  find: onArray((array, _, value) => array.find((item) => item !== value)),
  filter: onArray((array, _, value) => array.filter((item) => item !== value)),
} satisfies Record<string, Action>;

/** Runs `steps` on a draft of `base`. It returns all that it saw, and the objects that it kept. */
export function follow(
  steps: Step[],
  draft: unknown,
  base: unknown,
  immer: Inspectors,
): { seen: unknown[]; kept: unknown[] } {
  const { current, isDraft, isModified } = immer;
  const seen: unknown[] = [];
  const kept: unknown[] = [build({ kind: "object", parts: [] })];
  // A write to a part of the base that was assigned reaches the base, unless that is frozen.
  const originals = Object.isFrozen(base) ? objectsIn(base) : [0];
  const keep = (value: unknown): unknown => {
    if (typeof value === "object" && !kept.includes(value)) kept.push(value);
    return value;
  };
  for (const { action, route, startsAtKept, pick, source, plan } of steps) {
    const holder = route.reduce<unknown>(
      (at, step) => [partAt(at, step)].find((part) => typeof part === "object") ?? at,
      startsAtKept ? kept[(kept.length * 8 - 1 - pick) % kept.length] : draft,
    );
    const old = kept[pick % kept.length];
    const value = keep(
      {
        fresh: build(plan),
        kept: old,
        wrapped: { a: [old] },
        base: originals[pick % originals.length],
      }[source],
    );
    if (source !== "fresh" && source !== "base" && objectsIn(value).includes(holder)) continue;
    if (Object.isFrozen(holder)) continue;
    const answer = keep((actions[action] as Action)(holder, pick, value, immer));
    const isObject = typeof answer === "object";
    seen.push([
      isDraft(holder),
      isModified(holder),
      isObject ? [kept.indexOf(answer), isDraft(answer)] : answer,
    ]);
  }
  seen.push(structuredClone(current(draft as never)));
  return { seen, kept };
}

const { plan, container } = fc.letrec<{ plan: Plan; container: Plan }>((tie) => ({
  plan: fc.oneof(
    { maxDepth: 3, depthIdentifier: "plan" },
    fc.nat(3),
    tie("container"),
    tie("container"),
  ),
  container: fc.record({
    kind: fc.constantFrom("object", "array", "array", "object", "map", "set", "marked"),
    parts: fc.array(tie("plan"), { maxLength: 4 }),
  }),
}));

/** A random base. */
export const bases: fc.Arbitrary<Plan> = container;

/** A random recipe. */
export const recipes: fc.Arbitrary<Step[]> = fc.array(
  fc.record({
    action: fc.constantFrom(...(Object.keys(actions) as Step["action"][])),
    route: fc.array(fc.nat(3), { maxLength: 2 }),
    startsAtKept: fc.boolean(),
    pick: fc.nat(7),
    source: fc.constantFrom("fresh", "kept", "wrapped", "base"),
    plan,
  }),
  { maxLength: 12 },
);
