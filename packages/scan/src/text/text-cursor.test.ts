import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { TextCursor } from "../index.ts";

const texts = fc.string({
  unit: fc.constantFrom("a", "b", ".", "😀", "\ud83d", "\ufffd", "\n", "\r"),
  maxLength: 20,
});

/** A read, and what it should give for the text that is left. */
type Read = [(cursor: TextCursor) => string | undefined, (rest: string) => string | undefined];

const upTo = (rest: string, index: number) => (index < 0 ? undefined : rest.slice(0, index));
const literals = fc.constantFrom("", "a", "ab", ".", "😀", "\r\n");
const patterns = fc
  .tuple(
    fc.constantFrom("a+", "b*", "a|\\.", "[^a]", "\\n"),
    fc.constantFrom("u", "gu", "uy", "imu"),
  )
  .map(([source, flags]) => new RegExp(source, flags));
const reads = fc.oneof(
  fc
    .nat(4)
    .map(
      (n): Read => [
        (cursor) => cursor.cut(n),
        (rest) => ([...rest].length < n ? undefined : [...rest].slice(0, n).join("")),
      ],
    ),
  literals.map(
    (text): Read => [
      (cursor) => cursor.eat(text),
      (rest) => (rest.startsWith(text) ? text : undefined),
    ],
  ),
  literals.map(
    (text): Read => [(cursor) => cursor.eatUntil(text), (rest) => upTo(rest, rest.indexOf(text))],
  ),
  patterns.map(
    (pattern): Read => [
      (cursor) => cursor.eat(pattern),
      (rest) => new RegExp(`^(?:${pattern.source})`, "u").exec(rest)?.[0],
    ],
  ),
  patterns.map(
    (pattern): Read => [
      (cursor) => cursor.eatUntil(pattern),
      (rest) => upTo(rest, rest.search(new RegExp(pattern.source, "u"))),
    ],
  ),
  fc.constant<Read>([
    (cursor) => cursor.eatWhile((char) => char !== "a"),
    (rest) => /^[^a]+/.exec(rest)?.[0],
  ]),
);

function expectAt(cursor: TextCursor, text: string, offset: number) {
  const rest = text.slice(offset);
  const midCrLf = text[offset - 1] === "\r" && text[offset] === "\n";
  const before = text.slice(0, midCrLf ? offset - 1 : offset).split(/\r\n|\r|\n/);
  const column = [...before.at(-1)].length + (midCrLf ? 2 : 1);
  expect([cursor.offset, cursor.rest, cursor.done, cursor.peek(), cursor.position]).toEqual([
    offset,
    rest,
    rest === "",
    [...rest][0],
    { line: before.length, column, offset },
  ]);
}

test("reads and rewinds as the model does, and a read that fails consumes nothing", () => {
  fc.assert(
    fc.property(texts, fc.array(fc.tuple(reads, fc.boolean())), (text, steps) => {
      const cursor = new TextCursor(text);
      let offset = 0;
      for (const [[read, model], keep] of steps) {
        const expected = model(text.slice(offset));
        cursor.attempt(() => {
          expect(read(cursor)).toBe(expected);
          expectAt(cursor, text, offset + (expected?.length ?? 0));
          return keep || undefined;
        });
        if (keep) offset += expected?.length ?? 0;
        expectAt(cursor, text, offset);
      }
    }),
    { numRuns: 500 },
  );
});

test("eatWhile gives each code point and its index", () => {
  const calls: unknown[] = [];
  new TextCursor("😀a").eatWhile((...args) => calls.push(args));
  expect(calls).toEqual([
    ["😀", 0],
    ["a", 1],
  ]);
});

test("eatWhile undoes what its predicate reads, whether it matches, fails or throws", () => {
  const cursor = new TextCursor("aabcd");
  expect([cursor.eatWhile((char) => cursor.cut(1) && char === "a"), cursor.rest]).toEqual([
    "aa",
    "bcd",
  ]);
  expect([cursor.eatWhile(() => !cursor.cut(1)), cursor.rest]).toEqual([undefined, "bcd"]);
  expect(() => cursor.eatWhile(() => cursor.expect("b"))).toThrow(SyntaxError);
  expect(cursor.rest).toBe("bcd");
});

test("finds every position on one long line, through rewinds", () => {
  const cursor = new TextCursor("😀".repeat(200_000));
  let sum = 0;
  while (cursor.cut(1)) {
    cursor.attempt(() => {
      if (cursor.cut(1)) sum += cursor.position.line;
    });
  }
  expect([sum, cursor.position.column]).toEqual([199_999, 200_001]);
});

describe("a RegExp", () => {
  test("is left unchanged, and may be frozen or from another realm", () => {
    const pattern = Object.freeze(Object.assign(/a/g, { lastIndex: 7 }));
    const cursor = new TextCursor("abaa");
    expect([cursor.eat(pattern), cursor.eatUntil(pattern), cursor.expect(pattern)]).toEqual([
      "a",
      "b",
      "a",
    ]);
    expect([pattern.lastIndex, cursor.eat(runInNewContext("/a/"))]).toEqual([7, "a"]);
  });

  test("sees the whole text, so ^ is not the cursor", () => {
    const cursor = new TextCursor("a\nb");
    cursor.cut(2);
    expect([cursor.eat(/^b/), cursor.eat(/(?<=\n)/), cursor.eat(/^b/m)]).toEqual([
      undefined,
      "",
      "b",
    ]);
  });

  test("keeps its own flags beside another of the same source", () => {
    const cursor = new TextCursor("AA");
    expect([cursor.eat(/a/i), cursor.eat(/a/), cursor.eat(/a/i)]).toEqual(["A", undefined, "A"]);
  });

  test("may be one of very many", () => {
    for (let i = 0; i < 1200; i++)
      expect(new TextCursor(`${i}`).eat(new RegExp(`${i}`))).toBe(`${i}`);
  });

  test("never moves the cursor back from inside a pair", () => {
    const cursor = new TextCursor("😀");
    cursor.eat(/./);
    cursor.eat(/a*/u);
    cursor.eatUntil(/./u);
    expect(cursor.offset).toBe(1);
  });
});

describe("expect", () => {
  function failure(text: string, skipped: number, ...args: [string | RegExp, string?]) {
    const cursor = new TextCursor(text);
    cursor.cut(skipped);
    const { offset } = cursor;
    try {
      cursor.expect(...args);
    } catch (error) {
      expect([error.name, cursor.offset]).toEqual(["SyntaxError", offset]);
      return error;
    }
  }

  test("gives the line and column, and marks the place", () => {
    expect(failure("one\r\n\t😀 = ?;\nthree", 10, /\d+/, "a number")).toMatchObject({
      message:
        'TextCursor.expect: text at line 2, column 6 must be a number, got "?"\n\t😀 = ?;\n\t    ^',
      line: 2,
      column: 6,
      offset: 11,
    });
  });

  test("shows no control character but the tab, since a terminal would obey it", () => {
    const [, line, mark] = failure("\b\t?\x1b[2J\x9b", 2, "!").message.split("\n");
    expect([line, mark]).toEqual(["\ufffd\t?\ufffd[2J\ufffd", " \t^"]);
  });

  test("names the pattern, and the end", () => {
    expect(failure("a", 1, ")").message).toBe(
      'TextCursor.expect: text at line 1, column 2 must be ")", got the end\na\n ^',
    );
    expect(failure("\n", 0, /\d/).message).toContain('must be /\\d/, got "\\n"');
  });

  test("shows only the neighbourhood in a long line", () => {
    const [, line, mark] = failure(
      `${"😀".repeat(500)}?${"b".repeat(500)}`,
      500,
      "!",
    ).message.split("\n");
    expect([line, mark]).toEqual([`…${"😀".repeat(40)}?${"b".repeat(39)}…`, `${" ".repeat(41)}^`]);
  });
});

describe("attempt", () => {
  test.each([null, false, 0, ""])("keeps what was read for %j", (result) => {
    const cursor = new TextCursor("ab");
    expect([cursor.attempt((it) => it.cut(1) && result), cursor.rest]).toEqual([result, "b"]);
  });

  test("rewinds past inner successes, and passes the error on", () => {
    const cursor = new TextCursor("ab");
    expect(() =>
      cursor.attempt(() => cursor.attempt(() => cursor.cut(1)) + cursor.expect("x")),
    ).toThrow("column 2");
    expect(cursor.rest).toBe("ab");
  });
});

test.each([
  [() => new TextCursor(null), new TypeError("TextCursor: text must be a string, got null")],
  [
    (it) => it.cut(-1),
    new RangeError("TextCursor.cut: count must be a non-negative integer, got -1"),
  ],
  [
    (it) => it.cut("2"),
    new TypeError('TextCursor.cut: count must be a non-negative integer, got "2"'),
  ],
  [
    (it) => it.cut(2n),
    new TypeError("TextCursor.cut: count must be a non-negative integer, got 2n"),
  ],
  [
    (it) => it.eat(),
    new TypeError("TextCursor.eat: pattern must be a string or a RegExp, got undefined"),
  ],
  [
    (it) => it.eatUntil(["a"]),
    new TypeError("TextCursor.eatUntil: pattern must be a string or a RegExp, got array"),
  ],
  [
    (it) => it.expect("a", 1),
    new TypeError("TextCursor.expect: description must be a string, got 1"),
  ],
  [
    (it) => it.eatWhile(/a/),
    new TypeError("TextCursor.eatWhile: predicate must be a function, got regexp"),
  ],
  [(it) => it.eatWhile((char) => char === "a" || it.cut(0.5)), RangeError],
  [(it) => it.attempt(), new TypeError("TextCursor.attempt: fn must be a function, got undefined")],
  [
    (it) => it.attempt(async () => it.cut(1)),
    new TypeError("TextCursor.attempt: fn must be synchronous, got a promise"),
  ],
])("misuse consumes nothing: %s", (misuse, error) => {
  const cursor = new TextCursor("ab");
  expect(() => misuse(cursor)).toThrow(error);
  expect(cursor.offset).toBe(0);
});
