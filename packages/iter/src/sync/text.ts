import { characterAt, checkFunction } from "@borrowkit/common";
import type { Callback } from "../shared/callbacks.ts";
import { Cursor, refuseReentry } from "./cursor.ts";
import { Lookahead } from "./lookahead.ts";
import { TextCursor } from "./open.ts";
import { PeekablePipeline, Pipeline } from "./pipeline.ts";
import type { Iter } from "./types.ts";

/** Lookahead on a string, where `peekWhile(predicate).join("")` can be one slice of it. */
class TextLookahead extends Lookahead<string> {
  /** The string, for as long as every queued item is known to be from it. */
  #text: string | undefined;

  constructor(text: string) {
    super(new TextCursor(text));
    this.#text = text;
  }

  get isSliceable(): boolean {
    return this.#text !== undefined && this.size <= 1;
  }

  override putBack(item: string): void {
    super.putBack(item);
    this.#text = undefined;
  }

  override close(): void {
    this.#text = undefined;
    super.close();
  }

  /** Consumes the characters that `predicate` accepts, far faster than adding them up. */
  sliceWhile(predicate: Callback<string>): string {
    const { cursor, upstream } = this;
    const text = this.#text as string;
    if (cursor.running) refuseReentry("peekWhile");
    const start = upstream.position - (this.size > 0 ? (this.peek() as string).length : 0);
    let end = start;
    cursor.running = true;
    try {
      for (let index = 0; end < text.length; index++) {
        const character = characterAt(text, end);
        if (!predicate(character, index)) break;
        end += character.length;
        // Only a peek, by the predicate or before it, takes the character out of `upstream`.
        if (upstream.position < end) upstream.position = end;
        else this.advance();
      }
    } finally {
      cursor.running = false;
    }
    return text.slice(start, end);
  }
}

/** Stands in for the cursor of a run that has none yet, or was taken as a slice. */
const spent: Cursor<never> = /* @__PURE__ */ Object.assign(/* @__PURE__ */ new Cursor<never>(), {
  finished: true,
});

/**
 * A `peekWhile` on a string. It gets a cursor only if it needs one: a tokenizer makes a run for
 * each token, and would spend much of its time making cursors.
 */
class Run extends Pipeline<string> {
  readonly #parent: TextLookahead;
  readonly #predicate: Callback<string>;
  #opened: Cursor<string> | undefined;

  constructor(parent: TextLookahead, predicate: Callback<string>) {
    super(spent);
    this.#parent = parent;
    this.#predicate = predicate;
  }

  protected override get cursor(): Cursor<string> {
    this.#opened ??= this.#parent.peekWhile(this.#predicate);
    return this.#opened;
  }

  override join(separator?: string): string {
    if (separator !== "" || this.#opened || !this.#parent.isSliceable) return super.join(separator);
    this.#opened = spent;
    return this.#parent.sliceWhile(this.#predicate);
  }
}

/** A `Peekable` over a string. */
export class PeekableText extends PeekablePipeline<string> {
  readonly #lookahead: TextLookahead;

  constructor(text: string) {
    const lookahead = new TextLookahead(text);
    super(lookahead);
    this.#lookahead = lookahead;
  }

  override peekWhile(predicate: Callback<string>): Iter<string> {
    checkFunction("peekWhile: predicate", predicate);
    return new Run(this.#lookahead, predicate);
  }
}
