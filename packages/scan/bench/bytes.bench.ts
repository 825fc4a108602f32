import { type Job, work } from "@borrowkit/tooling/bench";

function packets(count: number, size: number): Uint8Array[] {
  return Array.from({ length: count }, (_, packet) =>
    Uint8Array.from({ length: size }, (_, i) => packet * 7 + i * 13),
  );
}

export default [
  work({
    title: "u32 across chunks",
    method: "Every u32 of 1,000 chunks of 1,500 bytes, with one across each boundary.",
    input: () => packets(1000, 1500),
    otherInputs: () => [packets(200, 7), packets(3, 9000)],
    contenders: [
      {
        name: "ByteCursor",
        role: "ours",
        async load(): Promise<Job<Uint8Array[]>> {
          const { ByteCursor } = await import("@borrowkit/scan/bytes");
          return {
            warm(): void {
              const cursor = new ByteCursor(packets(200, 99).map((chunk) => Buffer.from(chunk)));
              while (cursor.remaining > 20) void [cursor.u16(true), cursor.f64(), cursor.cut(5)];
            },
            run(chunks: Uint8Array[]): number {
              const cursor = new ByteCursor(new Uint8Array(1));
              let sum = 0;
              for (const chunk of chunks) {
                cursor.append(chunk);
                while (cursor.remaining >= 4) sum = (sum + cursor.u32()) | 0;
              }
              return sum;
            },
          };
        },
      },
      {
        name: "uint8arraylist",
        role: "peer",
        package: "uint8arraylist",
        async load(): Promise<Job<Uint8Array[]>> {
          const { Uint8ArrayList } = await import("uint8arraylist");
          return {
            warm(): void {
              const list = new Uint8ArrayList(
                ...packets(200, 99).map((chunk) => Buffer.from(chunk)),
              );
              for (; list.length > 20; list.consume(15)) {
                void [list.getUint16(0, true), list.getFloat64(2), list.subarray(10, 15)];
              }
            },
            // Its fastest use: a short list, read by offset and consumed once for each chunk.
            run(chunks: Uint8Array[]): number {
              const list = new Uint8ArrayList<ArrayBufferLike>(new Uint8Array(1));
              let sum = 0;
              for (const chunk of chunks) {
                list.append(chunk);
                let at = 0;
                for (; at + 4 <= list.length; at += 4) sum = (sum + list.getUint32(at)) | 0;
                list.consume(at);
              }
              return sum;
            },
          };
        },
      },
      {
        name: "join, then one DataView",
        role: "floor",
        load: () => ({
          run(chunks: Uint8Array[]): number {
            const { buffer, byteOffset, length } = Buffer.concat([new Uint8Array(1), ...chunks]);
            const view = new DataView(buffer, byteOffset, length);
            let sum = 0;
            for (let at = 0; at + 4 <= length; at += 4) sum = (sum + view.getUint32(at)) | 0;
            return sum;
          },
        }),
      },
    ],
  }),
];
