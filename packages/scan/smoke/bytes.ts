import { ByteCursor, ByteWriter, EndOfInputError, frames } from "@borrowkit/scan/bytes";

/** Uses the built entry point as a consumer would, on every runtime. */
export async function smoke(equal: (actual: unknown, expected: unknown) => void): Promise<void> {
  const cursor = new ByteCursor([Uint8Array.of(0), Uint8Array.of(2, 0xc3)]);
  const readText = (): string => cursor.attempt(() => cursor.utf8(cursor.u16()));
  let missing = 0;
  try {
    readText();
  } catch (error) {
    if (error instanceof EndOfInputError) missing = error.missing;
  }
  equal([missing, cursor.offset], [1, 0]);
  cursor.append(Uint8Array.of(0xa9, 0x96, 0x01));
  equal([readText(), cursor.varint64(), cursor.remaining], ["é", 150n, 0]);

  const writer = new ByteWriter().prefixed("varint", (body) => body.utf8("é").u8(0).zigzag(-5e15));
  const seen: unknown[] = [];
  const parts = frames(new Response(writer.finish()), (input) => input.sub(input.varint()));
  for await (const part of parts) seen.push(part.cutUntil(0)?.length, part.u8(), part.zigzag());
  equal(seen, [2, 0, -5e15]);

  const pieces = [Uint8Array.of(2, 0), Uint8Array.of(7, 0), Uint8Array.of(9)];
  const lists = frames(pieces, (input) => input.repeat(input.u8(), () => input.u16()));
  equal((await lists.next()).value, [7, 9]);
}
