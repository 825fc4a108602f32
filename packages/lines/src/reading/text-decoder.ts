// Node decodes some East Asian encodings with other tables than the Encoding Standard's, and gives
// wrong characters without an error. This file corrects them, or turns them into invalid bytes.

/** As much of a `TextDecoder` as is used. */
export interface Decoder {
  readonly encoding: string;
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
  /** A quicker way past valid bytes, for when only the state after them is wanted. */
  skip?(bytes: Uint8Array): unknown;
}

/** The code unit of each pair of Windows-949 bytes, or 0. Built when it is first needed. */
let koreanTable: Uint16Array | undefined;

function buildKoreanTable(): Uint16Array {
  const table = new Uint16Array(0x10000);
  const decoder = new TextDecoder("euc-kr");
  for (let lead = 0xa1; lead < 0xff; lead++) {
    for (let trail = 0xa1; trail < 0xff; trail++) {
      const code = decoder.decode(Uint8Array.of(lead, trail)).charCodeAt(0);
      if (code !== 0xfffd) table[(lead << 8) | trail] = code;
    }
  }
  table.set([0x20ac, 0xae], 0xa2e6);
  // The syllables that EUC-KR lacks fill the pairs that it leaves free, both in their order.
  const known = new Set(table);
  let syllable = 0xac00;
  for (let pair = 0x8141; pair <= 0xc652; pair++) {
    const trail = pair & 0xff;
    const isLetter = /[a-z]/i.test(String.fromCharCode(trail));
    if (!isLetter && (trail < 0x81 || trail > (pair < 0xa100 ? 0xfe : 0xa0))) continue;
    while (known.has(syllable)) syllable++;
    table[pair] = syllable++;
  }
  return table;
}

function koreanDecoder(invalid: () => string): Decoder {
  koreanTable ??= buildKoreanTable();
  const table = koreanTable;
  const utf16 = new TextDecoder("utf-16le");
  let lead = 0;
  return {
    encoding: "euc-kr",
    decode(bytes = new Uint8Array(), options?: { stream: boolean }): string {
      const units = new Uint16Array(bytes.length + 1);
      let length = 0;
      let first = lead;
      for (let at = 0; at < bytes.length; at++) {
        const byte = bytes[at] as number;
        const code = first && table[(first << 8) | byte];
        const isBad = first ? !code : byte === 0x80 || byte === 0xff;
        if (isBad) units[length++] = invalid().charCodeAt(0);
        if (code || byte < 0x80) units[length++] = code || byte;
        first = !first && byte > 0x80 && byte < 0xff ? byte : 0;
      }
      lead = options?.stream ? first : 0;
      return utf16.decode(units.subarray(0, length)) + (first && !lead ? invalid() : "");
    },
    skip(bytes: Uint8Array): void {
      // A low byte always ends a character, and the high ones after it come in pairs.
      const low = bytes.findLastIndex((byte) => byte <= 0x80);
      const high = bytes.length - 1 - low + (low < 0 && lead ? 1 : 0);
      lead = high % 2 ? (bytes.at(-1) ?? lead) : 0;
    },
  };
}

/** A `TextDecoder` that leaves a byte-order mark in, and does not misread. */
export function openDecoder(name: string | undefined, fatal: boolean): Decoder {
  const decoder = new TextDecoder(name, { fatal, ignoreBOM: true });
  const { encoding } = decoder;
  const probe = (...bytes: number[]): string =>
    new TextDecoder(encoding).decode(Uint8Array.from(bytes));
  const mending = (wrong: RegExp, mend: (char: string) => string): Decoder => ({
    encoding,
    decode: (bytes, options) => decoder.decode(bytes, options).replace(wrong, mend),
    skip: (bytes) => decoder.decode(bytes, { stream: true }),
  });
  function invalid(): string {
    if (fatal) throw new TypeError();
    return "\ufffd";
  }

  if (encoding === "gbk") return openDecoder("gb18030", fatal);
  if (encoding === "euc-kr" && probe(0x8c, 0x63) !== "\ub620") return koreanDecoder(invalid);
  // The standard's tables hold none of these. Node gives them for Big5's Hong Kong characters.
  if (encoding === "big5" || encoding === "euc-jp") {
    return mending(/[\x80-\x9f\ue000-\uf8ff]/g, invalid);
  }
  if (encoding === "shift_jis" || encoding === "ibm866") {
    // Node swaps three control characters, as IBM's PCs did.
    const swapped = probe(0x1a, 0x1c, 0x7f);
    return mending(new RegExp(`[${swapped}]`, "g"), (char) =>
      "\x1a\x1c\x7f".charAt(swapped.indexOf(char)),
    );
  }
  return decoder;
}
