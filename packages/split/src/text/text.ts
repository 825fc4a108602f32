import { checkFunction, checkString, refuse } from "@borrowkit/common";

/**
 * The longest start of `text` whose code points `predicate` accepts, and the rest; `undefined` if
 * that start is empty. `index` is the code point's index in `text`, in UTF-16 units.
 *
 * @example
 * ```ts
 * import { splitPrefix } from "@borrowkit/split";
 *
 * splitPrefix("## Title", (character) => character === "#"); // => ["##", " Title"]
 * ```
 */
export function splitPrefix(
  text: string,
  predicate: (character: string, index: number) => unknown,
): [head: string, rest: string] | undefined {
  checkString("splitPrefix: text", text);
  checkFunction("splitPrefix: predicate", predicate);
  let end = 0;
  for (const character of text) {
    if (!predicate(character, end)) break;
    end += character.length;
  }
  return end === 0 ? undefined : [text.slice(0, end), text.slice(end)];
}

/**
 * The text on either side of the first `separator`, or `undefined` if there is none.
 *
 * @example
 * ```ts
 * import { splitOnce } from "@borrowkit/split";
 *
 * splitOnce("url=a=b", "="); // => ["url", "a=b"]
 * ```
 */
export function splitOnce(
  text: string,
  separator: string,
): [head: string, rest: string] | undefined {
  checkString("splitOnce: text", text);
  checkString("splitOnce: separator", separator);
  const end = text.indexOf(separator);
  return end < 0 ? undefined : [text.slice(0, end), text.slice(end + separator.length)];
}

/**
 * The first code point and the rest, or `undefined` for an empty string.
 *
 * @example
 * ```ts
 * import { splitFirst } from "@borrowkit/split";
 *
 * splitFirst("😀bc"); // => ["😀", "bc"]
 * ```
 */
export function splitFirst(text: string): [head: string, rest: string] | undefined {
  checkString("splitFirst: text", text);
  const [head] = text;
  return head === undefined ? undefined : [head, text.slice(head.length)];
}

/**
 * The leading integer (an optional sign, then ASCII digits) and the rest, or `undefined` if there
 * is none.
 *
 * @throws A `RangeError` if the number is beyond the safe integers.
 * @example
 * ```ts
 * import { splitInt } from "@borrowkit/split";
 *
 * splitInt("-12px"); // => [-12, "px"]
 * ```
 */
export function splitInt(text: string): [head: number, rest: string] | undefined {
  checkString("splitInt: text", text);
  const digits = /^[+-]?\d+/.exec(text)?.[0];
  if (digits === undefined) return undefined;
  // Integers have one zero, so "-0" gives 0.
  const head = Number(digits) || 0;
  if (!Number.isSafeInteger(head)) {
    const shown = digits.length > 40 ? `${digits.slice(0, 40)}...` : digits;
    refuse("splitInt: the leading number", "a safe integer", shown, RangeError);
  }
  return [head, text.slice(digits.length)];
}
