import type { Callback } from "../callbacks.ts";
import type { Pulled } from "../end.ts";
import { Cursor, refuseReentry } from "./cursor.ts";
import { Lookahead } from "./lookahead.ts";
import { characterAt, openText } from "./open.ts";

/** Lookahead on a string, where `peekWhile(predicate).join("")` can be one slice of it. */
export class TextLookahead extends Lookahead<string> {
  /** The string, for as long as every queued item is known to be from it. */
  #text: string | undefined;

  constructor(text: string) {
    super(openText(text));
    this.#text = text;
  }

  override peekWhile(predicate: Callback<string>): Cursor<string> {
    return new Run(this, predicate);
  }

  override putBack(item: string): void {
    super.putBack(item);
    this.#text = undefined;
  }

  override close(): void {
    this.#text = undefined;
    super.close();
  }

  /** Consumes the characters that `predicate` accepts, unless they may not be a slice. */
  sliceWhile(predicate: Callback<string>): string | undefined {
    const { cursor, upstream } = this;
    const text = this.#text;
    if (text === undefined || this.size > 1) return undefined;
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

/** A `peekWhile` on a string. A tokenizer makes one for each token, so it holds no closure. */
class Run extends Cursor<string> {
  readonly #parent: TextLookahead;
  readonly #predicate: Callback<string>;
  #index: number = 0;

  constructor(parent: TextLookahead, predicate: Callback<string>) {
    super();
    this.#parent = parent;
    this.#predicate = predicate;
  }

  protected override produce(): Pulled<string> {
    return this.#parent.nextIf("peekWhile", this.#predicate, this.#index++);
  }

  override slice(): string | undefined {
    if (this.finished || this.#index > 0) return undefined;
    // Set first, so that it holds if the predicate throws.
    this.finished = true;
    const text = this.#parent.sliceWhile(this.#predicate);
    this.finished = text !== undefined;
    return text;
  }
}
