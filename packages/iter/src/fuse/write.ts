import type { Ending, Stage } from "./plan.ts";

// Writes the text of a pipeline's loop. Only kinds and positions reach this file, so nothing that
// a user supplies can become code.
//
// Each stage wraps the text of those after it, and passes the item on in `item`. Stage `n` has its
// callback or count in `operand<n>`, and counts its items in `index<n>`. `break run` stops early.
// Hermes gives `let` and `const` no block scope here, so each loop's names end in its own `id`.

/** For each ending: the first value of `result`, and what it does with an item. */
const endings: Record<Ending["kind"], [initial: string, body: string]> = {
  toArray: ["[]", "result.push(item);"],
  reduce: ["initial", "result = fn(result, item, index++, value);"],
  sum: ["0", 'if (typeof item !== "number") checkAddend(item); result += item;'],
  count: ["0", "result++;"],
  find: ["undefined", "if (fn(item, index++, value)) { result = item; break run; }"],
  some: ["false", "if (fn(item, index++, value)) { result = true; break run; }"],
  every: ["true", "if (!fn(item, index++, value)) { result = false; break run; }"],
  forEach: ["undefined", "fn(item, index++, value);"],
};

/** Whether `name` holds an array that can be walked by index. Inline, to get its own feedback. */
function isPlainArray(name: string): string {
  return `Array.isArray(${name}) && ${name}[Symbol.iterator] === Array.prototype.values`;
}

/** Takes the next item of `iterator`. One that has ended or thrown is no longer `live`. */
function read(call: string, id: number | ""): string {
  return `live${id} = false;
const step${id} = next${id}.call(iterator${id});
if (typeof step${id} !== "object" || step${id}?.done === undefined) checkResult("${call}", step${id});
if (step${id}.done) break;
item = step${id}.value;
live${id} = true;`;
}

/** Closes `iterator` however `loop` is left. As in `for…of`, a failure outranks one from closing. */
function closing(call: string, id: number | "", loop: string): string {
  const close = `closeIterator("${call}", iterator${id});`;
  return `let live${id} = iterator${id} !== undefined;
try { ${loop} }
catch (error) {
if (live${id}) try { live${id} = false; ${close} } catch {}
throw error;
}
finally { if (live${id}) ${close} }`;
}

/** One loop reads both kinds of inner source: two would double the text at every `flatMap`. */
function flatten(made: string, id: number, rest: string): string {
  const items = `items${id}`;
  const loop = `for (let position${id} = 0; ; ) {
if (iterator${id} !== undefined) { ${read("flatMap", id)} }
else if (position${id} < ${items}.length) item = ${items}[position${id}++];
else break;
{ ${rest} }
}`;
  return `const ${items} = ${made};
const iterator${id} = ${isPlainArray(items)} ? undefined : iteratorOf("flatMap", ${items}, "fn's result");
const next${id} = iterator${id}?.next;
${closing("flatMap", id, loop)}`;
}

function wrap(rest: string, kind: Stage["kind"], n: number): string {
  const called = `operand${n}(item, index${n}++, value)`;
  switch (kind) {
    case "map":
      return `item = ${called};\n${rest}`;
    case "filter":
      return `if (${called}) { ${rest} }`;
    case "filterMap":
      return `item = ${called};\nif (item !== undefined) { ${rest} }`;
    case "flatMap":
      return flatten(called, n, rest);
    case "take":
      return `${rest}\nif (++index${n} >= operand${n}) break run;`;
    case "drop":
      return `if (index${n}++ >= operand${n}) { ${rest} }`;
    case "takeWhile":
      return `if (!${called}) break run;\n${rest}`;
    case "dropWhile":
      // An index of -1 says that the dropping is over.
      return `if (index${n} < 0 || !${called}) { index${n} = -1; ${rest} }`;
  }
}

/**
 * The body of a function that takes the helpers, the ending's callbacks and `operands`, and returns
 * the pipeline. Arrays and other sources get a function each, so that neither slows the other.
 */
export function write(kinds: readonly Stage["kind"][], ending: Ending["kind"]): string {
  const [initial, last] = endings[ending];
  const body = kinds.reduceRight(wrap, last);
  const start = `let result = ${initial}, item, index = 0${kinds.map((_, n) => `, index${n} = 0`).join("")};`;
  // After a `take(0)`, wherever it stands, not even the first item is wanted.
  const wanted = kinds.map((kind, n) => (kind === "take" ? ` && operand${n} > 0` : "")).join("");
  return `"use strict";
const [${kinds.map((_, n) => `operand${n}`).join()}] = operands;
const wanted = true${wanted};
function overArray(array, initial, value) {
${start}
run: if (wanted) for (let position = 0; position < array.length; position++) {
item = array[position];
${body}
}
return result;
}
function overIterator(iterator, initial, value) {
${start}
const next = iterator.next;
${closing("fuse", "", `run: if (wanted) for (;;) { ${read("fuse", "")}\n{ ${body} } }`)}
return result;
}
return function fused(source, value) {
const initial = makeInitial?.(value);
return ${isPlainArray("source")}
? overArray(source, initial, value)
: overIterator(iteratorOf("fuse", source, "source"), initial, value);
};`;
}
