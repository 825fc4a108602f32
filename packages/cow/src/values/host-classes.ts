import { ownValue, succeeds } from "./built-ins.ts";

// Hosts write these classes natively or in JavaScript, with any tag or none, or lack them. So the
// globals are looked up only when an instance is met.

const sharedClasses = /^(Blob|File|Promise|DOMException)$|^(Temporal|Intl)\./;
const globalNames = ["URL", "URLSearchParams", "Blob", "File", "Promise", "DOMException"];

/** Each of the classes has one of these methods, which works only on a real instance. */
const exclusiveMethods = ["toString", "slice", "then", "resolvedOptions"];

/** Sorts the instances of the platform's classes: URLs are copied, and the others are shared. */
export function hostKindOf(prototype: object): "url" | "shared" | undefined {
  for (let at: object | null = prototype; at; at = Object.getPrototypeOf(at)) {
    const name = hostNameOf(at);
    if (sharedClasses.test(name)) return "shared";
    if (at === prototype && name.startsWith("URL")) return "url";
  }
  return undefined;
}

/** The name of the platform class that `prototype` belongs to, or else the empty string. */
function hostNameOf(prototype: object): string {
  const globals = globalThis as unknown as Record<string, { prototype?: object } | undefined>;
  const name = globalNames.find((each) => globals[each]?.prototype === prototype);
  if (name) return name;
  // Other realms and polyfills say by a tag what they are. Any class can say that, so it is tried.
  const tag = ownValue(prototype, Symbol.toStringTag);
  if (typeof tag !== "string" || !(globalNames.includes(tag) || sharedClasses.test(tag))) return "";
  const imitation = Object.create(prototype);
  return exclusiveMethods.every((key) => succeeds(() => imitation[key]?.())) ? "" : tag;
}
