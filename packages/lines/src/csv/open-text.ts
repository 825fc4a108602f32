/** Text beyond this length leaves the heap. */
const heapLength = 4_194_304;

type Units = Uint8Array | Uint16Array;

function pack(text: string): Units {
  const units = new (/[\u0100-\uffff]/.test(text) ? Uint16Array : Uint8Array)(text.length);
  for (let at = 0; at < text.length; at++) units[at] = text.charCodeAt(at);
  return units;
}

function unpack(units: Units): string {
  let text = "";
  for (let at = 0; at < units.length; at += 8192) {
    text += Reflect.apply(String.fromCharCode, undefined, units.subarray(at, at + 8192));
  }
  return text;
}

/**
 * The text of a record whose quote is still open. A forgotten quote makes it grow to
 * `maxLineLength`, which at two bytes a character would fill a small heap before the error came.
 */
export class OpenText {
  readonly #packed: Units[] = [];
  #text = "";
  // Lines are joined in batches, since a string for each would take many times their memory.
  #batch: string[] = [];
  #length = 0;

  add(text: string): void {
    this.#batch.push(text);
    this.#length += text.length;
    if (this.#batch.length < 1000 && this.#length < heapLength) return;
    this.#text += this.#batch.join("");
    this.#batch = [];
    if (this.#length < heapLength) return;
    this.#packed.push(pack(this.#text));
    this.#text = "";
    this.#length = 0;
  }

  /** All of the text. */
  whole(): string {
    return this.#packed.map(unpack).join("") + this.#text + this.#batch.join("");
  }

  /** All of the text, or its first few million characters. */
  start(): string {
    const [first] = this.#packed;
    return first ? unpack(first) : this.whole();
  }
}
