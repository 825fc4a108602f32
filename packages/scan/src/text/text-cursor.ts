import {
  characterAt,
  checkFunction,
  checkString,
  checkSynchronous,
  type Exposure,
  expose,
  liveState,
} from "@borrowkit/common";
import { checkCount } from "../shared/check.ts";
import { previewLength } from "../shared/preview.ts";
import { markedLine } from "./marked-line.ts";
import { copiesOf } from "./patterns.ts";
import { Locator, type Position } from "./position.ts";

/**
 * A place in a string that moves forward as it is read. A read that fails consumes nothing.
 *
 * @example
 * ```ts
 * import { TextCursor } from "@borrowkit/scan";
 *
 * const cursor = new TextCursor("80px");
 * cursor.expect(/\d+/); // => "80"
 * cursor.eat("em") ?? cursor.eat("px"); // => "px"
 * ```
 */
export class TextCursor {
  readonly #state: { readonly text: string; offset: number };
  #locator: Locator | undefined;

  /** Starts at the beginning of `text`. */
  constructor(text: string) {
    checkString("TextCursor: text", text);
    this.#state = { text, offset: 0 };
    expose(TextCursor.prototype, TextCursor.#exposure, this);
  }

  static #exposure(): Exposure<TextCursor> {
    return {
      name: "TextCursor",
      state: liveState((cursor) => cursor.#state),
      contents: ({ offset, rest }) => ({
        offset,
        rest: rest.length > previewLength ? `${rest.slice(0, previewLength)}…` : rest,
      }),
      clone(cursor: TextCursor): TextCursor {
        const copy = new TextCursor(cursor.#state.text);
        copy.#state.offset = cursor.offset;
        return copy;
      },
    };
  }

  /** Whether all the text has been read. */
  get done(): boolean {
    return this.#state.offset === this.#state.text.length;
  }

  /** The index into the string of what comes next. */
  get offset(): number {
    return this.#state.offset;
  }

  /** The text that has not been read. */
  get rest(): string {
    return this.#state.text.slice(this.#state.offset);
  }

  /** The line, column and offset of what comes next. Cheap enough to ask for at every token. */
  get position(): Position {
    this.#locator ??= new Locator(this.#state.text);
    return this.#locator.locate(this.#state.offset);
  }

  /** The next code point, without consuming it; `undefined` at the end. */
  peek(): string | undefined {
    return this.done ? undefined : characterAt(this.#state.text, this.#state.offset);
  }

  /** Reads `count` code points; `undefined` if fewer are left. */
  cut(count: number): string | undefined {
    checkCount("TextCursor.cut", count);
    const text = this.#state.text;
    let end = this.#state.offset;
    if (count > text.length - end) return undefined;
    for (let taken = 0; taken < count; taken++) {
      if (end === text.length) return undefined;
      end += characterAt(text, end).length;
    }
    return this.#readTo(end);
  }

  /**
   * Reads `pattern` if it matches at the cursor, whatever its flags; otherwise returns `undefined`.
   * A RegExp sees the whole text, so `^` means the start of that, not the cursor.
   */
  eat(pattern: string | RegExp): string | undefined {
    return this.#match("TextCursor.eat", pattern);
  }

  /** Reads code points while `predicate` accepts them; `undefined` if it accepts none. */
  eatWhile(predicate: (char: string, index: number) => unknown): string | undefined {
    checkFunction("TextCursor.eatWhile: predicate", predicate);
    const text = this.#state.text;
    const start = this.#state.offset;
    let end = start;
    try {
      for (let index = 0; end < text.length; index++) {
        const char = characterAt(text, end);
        if (!predicate(char, index)) break;
        end += char.length;
      }
    } finally {
      // The predicate may have read from this cursor.
      this.#state.offset = start;
    }
    return end > start ? this.#readTo(end) : undefined;
  }

  /** Reads up to the next match of `pattern`, leaving the match; `undefined` if there is none. */
  eatUntil(pattern: string | RegExp): string | undefined {
    let end: number;
    if (typeof pattern === "string") end = this.#state.text.indexOf(pattern, this.#state.offset);
    else {
      const { onward } = copiesOf("TextCursor.eatUntil", pattern);
      onward.lastIndex = this.#state.offset;
      end = onward.exec(this.#state.text)?.index ?? -1;
    }
    return end < 0 ? undefined : this.#readTo(end);
  }

  /**
   * Like `eat`, but with no match throws a `SyntaxError` that marks the place and carries its
   * `line`, `column` and `offset`. `description`, such as `"a number"`, stands in for the pattern.
   */
  expect(pattern: string | RegExp, description?: string): string {
    if (description !== undefined) checkString("TextCursor.expect: description", description);
    return this.#match("TextCursor.expect", pattern) ?? this.#fail(pattern, description);
  }

  /** Returns what `fn` returns, and rewinds if that is `undefined` or if `fn` throws. */
  attempt<T>(fn: (cursor: this) => T): T {
    checkFunction("TextCursor.attempt: fn", fn);
    const start = this.#state.offset;
    let keep = false;
    try {
      const result = fn(this);
      checkSynchronous("TextCursor.attempt", "fn", result);
      keep = result !== undefined;
      return result;
    } finally {
      if (!keep) this.#state.offset = start;
    }
  }

  #match(call: string, pattern: string | RegExp): string | undefined {
    if (typeof pattern === "string") {
      if (!this.#state.text.startsWith(pattern, this.#state.offset)) return undefined;
      this.#state.offset += pattern.length;
      return pattern;
    }
    const { here } = copiesOf(call, pattern);
    here.lastIndex = this.#state.offset;
    return here.test(this.#state.text) ? this.#readTo(here.lastIndex) : undefined;
  }

  #fail(pattern: string | RegExp, description: string | undefined): never {
    const { position } = this;
    const wanted = description ?? (typeof pattern === "string" ? JSON.stringify(pattern) : pattern);
    const found = this.done ? "the end" : JSON.stringify(this.peek());
    const place = `line ${position.line}, column ${position.column}`;
    const mark = markedLine(this.#state.text, this.#state.offset);
    throw Object.assign(
      new SyntaxError(
        `TextCursor.expect: text at ${place} must be ${wanted}, got ${found}\n${mark}`,
      ),
      position,
    );
  }

  #readTo(end: number): string {
    const start = this.#state.offset;
    // From the middle of a surrogate pair, a Unicode RegExp steps back; the cursor must not.
    if (end > start) this.#state.offset = end;
    return this.#state.text.slice(start, end);
  }
}
