// biome-ignore-all lint/complexity/noArguments: a rest parameter would not count towards `length`

// A function gets its name from a computed key, and its `length` from a parameter list, far more
// quickly than from `label`, which is left with the rare lengths and with what a compiler changed.
// The usual cases spell out their call, which lets the engine inline it without an array.

import { _ } from "./gap.ts";
import { label, nameOf } from "./label.ts";
import type { Callable } from "./signature.ts";

const MAX_NAMES: number = 1000;

/** The wrappers' names by their functions'. A key that the engine has seen is twice as quick. */
const names: Map<string, string> = /* @__PURE__ */ new Map();

function wrapperName(original: string): string {
  let name = names.get(original);
  if (name === undefined) {
    if (names.size === MAX_NAMES) names.clear();
    name = `partial(${original})`;
    names.set(original, name);
  }
  return name;
}

/** A wrapper, under the key that named it. */
type Named = Record<string, Callable>;

/** Makes the function that `partial` returns. */
export function bind(fn: Callable, bound: unknown[]): Callable {
  const count = bound.length;
  const gaps = bound.includes(_) ? bound.filter((arg) => arg === _).length : 0;
  const name = wrapperName(nameOf(fn));
  const length = gaps + Math.max(fn.length - count, 0);
  let named: Named;
  if (gaps === 0 && count >= 1 && count <= 3) named = bindLeading(fn, bound, name, length);
  else if (gaps === 1 && count >= 2 && count <= 3) named = bindAroundGap(fn, bound, name);
  else named = bindAny(fn, bound, name);
  return label(named[name] as Callable, name, length);
}

/** One to three arguments, and no gap. */
function bindLeading(fn: Callable, bound: unknown[], name: string, length: number): Named {
  const count = bound.length;
  const { 0: a, 1: b, 2: c } = bound;
  if (length === 1) {
    return {
      [name]: function (_first) {
        if (count === 1) return fn.call(this, a, ...arguments);
        if (count === 2) return fn.call(this, a, b, ...arguments);
        return fn.call(this, a, b, c, ...arguments);
      },
    };
  }
  if (length === 2) {
    return {
      [name]: function (_first, _second) {
        if (count === 1) return fn.call(this, a, ...arguments);
        if (count === 2) return fn.call(this, a, b, ...arguments);
        return fn.call(this, a, b, c, ...arguments);
      },
    };
  }
  if (length === 3) {
    return {
      [name]: function (_first, _second, _third) {
        if (count === 1) return fn.call(this, a, ...arguments);
        if (count === 2) return fn.call(this, a, b, ...arguments);
        return fn.call(this, a, b, c, ...arguments);
      },
    };
  }
  return {
    [name]: function () {
      if (count === 1) return fn.call(this, a, ...arguments);
      if (count === 2) return fn.call(this, a, b, ...arguments);
      return fn.call(this, a, b, c, ...arguments);
    },
  };
}

/** Two or three arguments, of which one is a gap. */
function bindAroundGap(fn: Callable, bound: unknown[], name: string): Named {
  const count = bound.length;
  const { 0: a, 1: b, 2: c } = bound;
  const gap = bound.indexOf(_);
  return {
    [name]: function (arg, ...rest) {
      const first = gap === 0 ? arg : a;
      const second = gap === 1 ? arg : b;
      if (count === 2) return fn.call(this, first, second, ...rest);
      return fn.call(this, first, second, gap === 2 ? arg : c, ...rest);
    },
  };
}

function bindAny(fn: Callable, bound: unknown[], name: string): Named {
  return {
    [name]: function (...rest) {
      let used = 0;
      const args = bound.map((arg) => (arg === _ ? rest[used++] : arg));
      while (used < rest.length) args.push(rest[used++]);
      return fn.apply(this, args);
    },
  };
}
