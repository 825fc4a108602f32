import { createRequire } from "node:module";
import type { PassThrough } from "node:stream";

const require = createRequire(import.meta.url);

/** Makers of a pass-through stream from each library that has its own idea of a Node stream. */
export const foreignStreams: Record<string, () => PassThrough> = {
  "readable-stream 3": () => new (require("readable-stream").PassThrough)(),
  streamx: () => new (require("streamx").PassThrough)(),
  Minipass: () => new (require("minipass").Minipass)(),
};
