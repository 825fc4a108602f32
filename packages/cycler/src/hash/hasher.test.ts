import { sha3_256 } from "@noble/hashes/sha3.js";
import { createRIPEMD160 } from "hash-wasm";
import { expect, onTestFinished, test, vi } from "vitest";
import { hashChunks, webHasher } from "../hash.ts";
import { nodeHasher } from "../node.ts";
import { collect, model } from "../testing/helpers.ts";

const bytes = Buffer.from("the quick brown fox");

test("@noble/hashes and hash-wasm plug in with a line each", async () => {
  const state = await createRIPEMD160();
  const noble = { algorithm: "sha3-256", digest: sha3_256 };
  const wasm = { algorithm: "ripemd160", digest: (b) => state.init().update(b).digest("binary") };
  expect(await collect(hashChunks(bytes, [noble, wasm], { chunkSize: 3, concurrency: 4 }))).toEqual(
    model(bytes, ["sha3-256", "ripemd160"], 3),
  );
});

test.each(["SHA-1", "SHA-256", "SHA-384", "SHA-512"])(
  "webHasher(%s) agrees with Node",
  async (name) => {
    const expected = model(bytes, [name], 99)[0].digest;
    const shared = new Uint8Array(new SharedArrayBuffer(bytes.length));
    const resizable = new Uint8Array(new ArrayBuffer(bytes.length, { maxByteLength: 99 }));
    for (const copy of [new Uint8Array(bytes.length), shared, resizable]) {
      copy.set(bytes);
      expect(await webHasher(name).digest(copy)).toEqual(expected);
    }
  },
);

test("an unknown algorithm is refused at once", () => {
  expect(() => webHasher("sha256")).toThrow(
    new RangeError(
      'webHasher: algorithm must be "SHA-1", "SHA-256", "SHA-384" or "SHA-512", got "sha256"',
    ),
  );
  expect(() => nodeHasher("sha257")).toThrow(RangeError);
  expect(() => nodeHasher("sha257")).toThrow('must be a hash that node:crypto has, got "sha257"');
  expect(() => webHasher()).toThrow(TypeError);
  expect(() => nodeHasher(256)).toThrow(
    new TypeError("nodeHasher: algorithm must be a string, got 256"),
  );
});

test("webHasher explains a page without Web Crypto", () => {
  vi.stubGlobal("crypto", {});
  onTestFinished(() => vi.unstubAllGlobals());
  expect(() => webHasher("SHA-256")).toThrow("serve the page over HTTPS");
});
