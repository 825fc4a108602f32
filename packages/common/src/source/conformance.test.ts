import {
  bufferedIterator,
  disposable,
  openBytes,
  openChunks,
  openSource,
  signalOf,
} from "../index.ts";
import { conformance, mapPieces } from "../testing/conformance.ts";
import { ChunkReader } from "./chunk-reader.ts";

conformance("openSource", {
  signal: false,
  iterate(input) {
    const source = openSource("test: source", input);
    const reader = new ChunkReader(source, undefined);
    const iterator = { next: async () => reader.read(), return: () => reader.close() };
    return { [Symbol.asyncIterator]: () => disposable(iterator, iterator.return) };
  },
});

conformance("openChunks", {
  bodies: true,
  async forEach(source, visit, options) {
    const reader = openChunks("test", source, signalOf("test", options));
    try {
      for (let step = await reader.read(); !step.done; step = await reader.read()) {
        await reader.wait(visit(step.value));
      }
    } finally {
      await reader.release();
    }
  },
});

conformance("bufferedIterator", {
  bodies: true,
  iterate(source, options) {
    const reader = openBytes("test", source, signalOf("test", options));
    const inHand = [];
    const chunks = bufferedIterator("Chunks", reader, {
      take: () => inHand.shift(),
      async refill() {
        const { done, value } = await reader.read();
        if (!done) inHand.push(value);
        return !done;
      },
    });
    return mapPieces(chunks, (chunk) => chunk);
  },
});
