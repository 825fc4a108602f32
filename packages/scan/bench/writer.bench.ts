import { type Contender, type Job, work } from "@borrowkit/tooling/bench";
import type { SmartBuffer } from "smart-buffer";

type Writer = import("@borrowkit/scan/bytes").ByteWriter;

interface Reading {
  id: number;
  kind: number;
  value: number;
  name: string;
}

/** Each inner list becomes one message. */
type Messages = Reading[][];

function messages(count: number, size: number): Messages {
  const names = ["temperature", "rpm", "pressure of the left tank", "humidité", "voltage"];
  return Array.from({ length: count }, (_, message) =>
    Array.from({ length: size }, (_, i) => ({
      id: (message + i) * 7919,
      kind: i % 500,
      value: (message + i) / 3,
      name: names[(message + i) % names.length] as string,
    })),
  );
}

/** The most bytes that a reading takes. The peers use it to allocate only once. */
const longest = 44;

function ours(withText: boolean): Contender<Messages> {
  return {
    name: "ByteWriter",
    role: "ours",
    async load(): Promise<Job<Messages>> {
      const { ByteWriter } = await import("@borrowkit/scan/bytes");
      function write(writer: Writer, { id, kind, value, name }: Reading): void {
        writer.u32(id).u16(kind).f64(value);
        if (withText) writer.prefixed("u16", (body) => body.utf8(name));
      }
      return {
        warm(): void {
          const writer = new ByteWriter({ littleEndian: true });
          for (let i = 0; i < 5000; i++) {
            writer.prefixed("varint", () => writer.i32(-i).i16(i).f32(i).u64(7n).utf8("€"));
          }
        },
        run: (input) =>
          input.map((readings) => {
            const writer = new ByteWriter();
            for (const reading of readings) write(writer, reading);
            return writer.finish();
          }),
      };
    },
  };
}

function smartBuffer(withText: boolean): Contender<Messages> {
  return {
    name: "smart-buffer",
    role: "peer",
    package: "smart-buffer",
    async load(): Promise<Job<Messages>> {
      const { SmartBuffer } = await import("smart-buffer");
      function write(writer: SmartBuffer, { id, kind, value, name }: Reading): void {
        writer.writeUInt32BE(id).writeUInt16BE(kind).writeDoubleBE(value);
        if (!withText) return;
        const start = writer.length;
        writer.writeUInt16BE(0).writeString(name);
        writer.writeUInt16BE(writer.length - start - 2, start);
      }
      return {
        warm(): void {
          const writer = new SmartBuffer();
          for (let i = 0; i < 5000; i++) {
            writer.writeInt32LE(-i).writeInt16LE(i).writeFloatLE(i).writeString("€");
          }
        },
        run: (input) =>
          input.map((readings) => {
            const writer = SmartBuffer.fromSize(readings.length * longest);
            for (const reading of readings) write(writer, reading);
            return writer.toBuffer();
          }),
      };
    },
  };
}

function byHand(withText: boolean): Contender<Messages> {
  function write(readings: Reading[]): Uint8Array {
    const buffer = Buffer.allocUnsafe(readings.length * longest);
    let at = 0;
    for (const { id, kind, value, name } of readings) {
      at = buffer.writeDoubleBE(value, buffer.writeUInt16BE(kind, buffer.writeUInt32BE(id, at)));
      if (!withText) continue;
      const length = buffer.write(name, at + 2);
      at = buffer.writeUInt16BE(length, at) + length;
    }
    return buffer.subarray(0, at);
  }
  // Node's own writer, given the size beforehand.
  return { name: "Buffer", role: "peer", load: () => ({ run: (input) => input.map(write) }) };
}

export default [
  { title: "write numbers", count: 1, size: 50_000, withText: false },
  { title: "write numbers and text", count: 1, size: 50_000, withText: true },
  { title: "write tiny messages", count: 10_000, size: 1, withText: true },
  { title: "write small messages", count: 2000, size: 8, withText: true },
].map(({ title, count, size, withText }) =>
  work({
    title,
    method: `${count.toLocaleString("en")} × ${size.toLocaleString("en")} records of three numbers${withText ? " and a name" : ""}.`,
    ...(count > 1 && {
      note: "`finish` gives each message memory of its own, while the peers return views of Node's shared pool.",
    }),
    input: () => messages(count, size),
    otherInputs: () => [messages(50, 3), messages(2, 500)],
    answer: (written: Uint8Array[]) => Buffer.concat(written).toString("base64"),
    contenders: [ours(withText), smartBuffer(withText), byHand(withText)],
  }),
);
