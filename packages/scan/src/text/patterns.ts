import { refuse } from "@borrowkit/common";

/** Private copies of a caller's RegExp, whose own `lastIndex` is never touched. */
interface Copies {
  flags: string;
  /** Matches at `lastIndex` only. */
  here: RegExp;
  /** Searches from `lastIndex` on. */
  onward: RegExp;
}

const maxSources = 500;

// Identity is the quicker key, but a literal in a loop is a new object every time round. So only
// the object that the copies were made from is known by identity, and its equals by their source.
const byIdentity: WeakMap<RegExp, Copies> = /* @__PURE__ */ new WeakMap();
const bySource: Map<string, Copies> = /* @__PURE__ */ new Map();

/** The copies of `pattern`, which may come from any realm. */
export function copiesOf(call: string, pattern: RegExp): Copies {
  return byIdentity.get(pattern) ?? findOrCopy(call, pattern);
}

function findOrCopy(call: string, pattern: RegExp): Copies {
  const source = pattern?.source;
  const flags = pattern?.flags;
  if (typeof source !== "string" || typeof flags !== "string") {
    refuse(`${call}: pattern`, "a string or a RegExp", pattern);
  }
  const known = bySource.get(source);
  if (known?.flags === flags) return known;

  const otherFlags = flags.replace(/[gy]/g, "");
  const here = new RegExp(source, `${otherFlags}y`);
  const copies = { flags, here, onward: new RegExp(source, `${otherFlags}g`) };
  if (bySource.size >= maxSources) bySource.clear();
  bySource.set(source, copies);
  byIdentity.set(pattern, copies);
  return copies;
}
