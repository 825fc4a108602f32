// All that this package reads from the source of a function. Reflection does not show private
// members, and a method cannot be tried without its effects. Compilers rewrite source, and Hermes
// keeps none, so these are only hints: they choose where to run a member, or refuse early.

import { classPrototypes } from "./built-ins.ts";

/** A comment, a string, a template, or a regular expression with the sign before it. */
const texts =
  /\/\*[\s\S]*?\*\/|\/\/.*|(["'])(?:\\[\s\S]|(?!\1)[^\\\n])*\1|`(?:\\[\s\S]|[^\\`])*`|([(,=:!&|?]|return)\s*\/(?!\*)(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\//g;

/** A call whose first two arguments are names, and the dot before it if it is a method's. */
const calls = /(\.?)[\w$]*\(\s*([\w$]+)\s*,\s*([\w$]+)\s*(?=[,)])/g;

/** What a constructor passes on after its first argument, or adds to. */
const filledStores = /,\s*([\w$]+)\s*(?=[,)])|([\w$]+)\.(?:set|add)\(/g;
const storeAccesses = /[\w$]+\.(?:get|set|has)\(/g;
const literals = /^(\d.*|true|false|null|undefined|arguments)$/;

/** In ES5 an arrow function uses a variable that holds `this`, or that the constructor returns. */
const thisAliases = /([\w$]+)\s*=\s*this\b(?![.[])/g;
const instanceAliases = /([\w$]+)\s*=\s*this\b(?![.[])|(?:return\s|,)\s*([\w$]+);?\s*\}$/g;

/** `super.method`, as written and as Babel, SWC and TypeScript compile it to ES5. */
const superCalls =
  /\bsuper\.|^function[\s\S]*("",\s*_?this|prototype\.[\w$]+\.(call|apply)\(_?this)/;

const codeByFunction: WeakMap<object, string> = /* @__PURE__ */ new WeakMap();
const privateUseByMember: WeakMap<object, boolean> = /* @__PURE__ */ new WeakMap();

/** The source of a function without its comments and literal text. */
function codeOf(fn: object): string {
  let code = codeByFunction.get(fn);
  if (code === undefined) {
    code = Function.prototype.toString.call(fn).replace(texts, (token, _quote, sign?: string) => {
      if (sign) return sign;
      if (token.startsWith("/")) return "";
      // A template's placeholders are code.
      return (token.startsWith("`") && /\$\{[\s\S]*\}/.exec(token)?.[0]) || '""';
    });
    codeByFunction.set(fn, code);
  }
  return code;
}

/** Whether a class of `instance` seems to keep state in `#private` members or in a `WeakMap`. */
export function declaresPrivateState(instance: object): boolean {
  return classesOf(instance).some(
    (prototype) =>
      /\.set\(this,/.test(codeOf(prototype.constructor)) || hasPrivateMembers(prototype, instance),
  );
}

/** Whether a method or an accessor of `instance` seems to use a `#private` member. */
export function reachesPrivateMembers(member: object, instance: object): boolean {
  let reaches = privateUseByMember.get(member);
  if (reaches === undefined) {
    // No trap sees a call through `super`, so a parent's private members count as well.
    const callsSuper = superCalls.test(codeOf(member));
    reaches = classesOf(instance).some(
      (prototype) =>
        usesPrivateMember(member, prototype) ||
        (callsSuper && hasPrivateMembers(prototype, instance)),
    );
    privateUseByMember.set(member, reaches);
  }
  return reaches;
}

/** Whether `fn` was an arrow function in a constructor of `instance`, and uses its `this`. */
export function isCompiledArrow(fn: object, instance: object): boolean {
  const code = codeOf(fn);
  const names = namesIn(code);
  return classesOf(instance)
    .map((prototype) => codeOf(prototype.constructor))
    .filter((classCode) => isInsideConstructor(code, classCode))
    .some((classCode) => captures(classCode, instanceAliases).some((name) => names.includes(name)));
}

/** Whether `fn` is a class, or an ordinary function that works on whatever it is called on. */
export function takesThis(fn: object): boolean {
  return "prototype" in fn && /^class\b|\bthis\b/.test(codeOf(fn));
}

/** Whether two functions may have been made by one line of a constructor. */
export function isSameCode(fn: object, other: unknown): boolean {
  return typeof other === "function" && codeOf(fn) === codeOf(other);
}

function classesOf(instance: object): object[] {
  return classPrototypes(Object.getPrototypeOf(instance));
}

/** Compiled to ES5, a class's source is only its constructor, so each function is read. */
function hasPrivateMembers(prototype: object, instance: object): boolean {
  // A field may also hold a function of some other class.
  const fields = functionsOf(instance).filter((field) =>
    isInsideConstructor(codeOf(field), codeOf(prototype.constructor)),
  );
  return functionsOf(prototype)
    .concat(fields)
    .some((member) => usesPrivateMember(member, prototype));
}

function functionsOf(holder: object): object[] {
  return Reflect.ownKeys(holder)
    .flatMap((key) => Object.values(Object.getOwnPropertyDescriptor(holder, key) as object))
    .filter((part) => typeof part === "function");
}

function usesPrivateMember(member: object, prototype: object): boolean {
  const code = codeOf(member);
  if (/this\.#|[Pp]rivate(?:Field|Method|Get|Set|Add)\w*\(this|ClassBrand\(/.test(code))
    return true;
  const type = prototype.constructor;
  const stores = member === type ? [] : storesIn(code, codeOf(type));
  if (stores.length === 0) return false;
  let setUp = codeOf(type).replace(code, "");
  for (const other of functionsOf(prototype)) {
    if (other !== type) setUp = setUp.replace(codeOf(other), "");
  }
  const filled = captures(setUp, filledStores);
  return stores.some((store) => store !== type.name && filled.includes(store));
}

/**
 * Compilers turn `this.#x` into a call such as `get(this, x)` or `get(x, this)`, where `x` is a
 * `WeakMap` or a `WeakSet`. Minifiers change the names, but not that shape.
 */
function storesIn(code: string, classCode: string): string[] {
  const selves = ["this", ...captures(code, thisAliases)];
  if (isInsideConstructor(code, classCode)) selves.push(...captures(classCode, instanceAliases));
  const stores: string[] = [];
  const rest = code.replace(calls, (call, dot: string, first: string, second: string) => {
    if (dot || selves.includes(first) === selves.includes(second)) return call;
    stores.push(selves.includes(first) ? second : first);
    return "(";
  });
  // A name that the code also uses in another way is a parameter, a variable or a value.
  const others = namesIn(rest.replace(storeAccesses, "("));
  return stores.filter((name) => !others.includes(name) && !literals.test(name));
}

function isInsideConstructor(code: string, classCode: string): boolean {
  return classCode.startsWith("function") && classCode.includes(code);
}

/** The variables in `code`. Properties keep their dot, and so match no variable. */
function namesIn(code: string): string[] {
  return code.match(/\.?[\w$]+/g) ?? [];
}

/** For each match, whichever of its two groups took part. */
function captures(code: string, pattern: RegExp): string[] {
  return Array.from(code.matchAll(pattern), (match) => match[1] ?? (match[2] as string));
}
