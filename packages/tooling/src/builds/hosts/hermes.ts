import { dirname, resolve } from "node:path";
import { type Host, type Reports, reportOf, tool, writeFiles } from "../host.ts";

const folders: Record<string, string> = { darwin: "osx", win32: "win64" };

const webApis = "../node_modules/react-native/src/private/webapis";

/**
 * What React Native adds and needs no device for; timers, since those of Hermes's shell ignore the
 * delay; and what Hermes has gained since its last shell on npm.
 */
const setup = `
  globalThis.nativeModuleProxy = {};
  const api = (name, get) => Object.defineProperty(globalThis, name, { get });
  api("AbortController", () => require("${webApis}/dom/abort-api/AbortController").AbortController);
  api("AbortSignal", () => require("${webApis}/dom/abort-api/AbortSignal").AbortSignal_public);
  api("DOMException", () => require("${webApis}/errors/DOMException").default);
  api("structuredClone", () => require("${webApis}/structuredClone/structuredClone").default);
  const cancelled = new Set();
  globalThis.setTimeout = (callback, delay = 0, ...args) => {
    const due = Date.now() + delay;
    const poll = () => {
      if (cancelled.delete(poll)) return;
      if (Date.now() < due) setImmediate(poll);
      else callback(...args);
    };
    setImmediate(poll);
    return poll;
  };
  globalThis.clearTimeout = (timer) => void cancelled.add(timer);
  globalThis.queueMicrotask = HermesInternal.enqueueJob;
  globalThis.performance = { now: Date.now };
  Symbol.asyncIterator = Symbol.for("Symbol.asyncIterator");
  for (const { prototype } of [Array, String, Object.getPrototypeOf(Uint8Array)]) {
    const at = function (index) { return this[index < 0 ? this.length + index : index]; };
    Object.defineProperty(prototype, "at", { value: at });
  }`;

async function bundle(entry: string, out: string, transformProfile: string): Promise<string> {
  const { getDefaultConfig, mergeConfig } = tool("@react-native/metro-config");
  const config = mergeConfig(getDefaultConfig(process.cwd()), {
    watchFolders: [process.cwd(), resolve("../node_modules")],
    maxWorkers: 1,
    cacheStores: [],
    fileMapCacheDirectory: process.cwd(),
    reporter: { update() {} },
    resolver: { useWatchman: false },
    // The rest of React Native's own setup needs a device.
    serializer: { getModulesRunBeforeMainModule: () => [] },
  });
  const options = { entry, out, platform: "android", dev: false, minify: false };
  await tool("metro").runBuild(config, { ...options, unstable_transformProfile: transformProfile });
  return out;
}

/** Metro with React Native's preset. */
export const host: Host = {
  tools: [
    "react-native@0.89.1",
    "metro@0.88.2",
    "@react-native/metro-config@0.89.1",
    "@babel/runtime@7.29.20",
    "@babel/plugin-transform-export-namespace-from@7.27.1",
    "hermes-engine-cli@0.12.0",
  ],
  lacks: {
    Blob: [],
    Intl: [],
    ReadableStream: [],
    Response: [],
    TextDecoder: ["lines", "lines/csv", "scan/bytes", "scan/tlv"],
    TextEncoder: ["scan/bytes", "scan/tlv"],
    URL: [],
    URLSearchParams: [],
    crypto: ["cycler/hash"],
  },
  async run(): Promise<Reports> {
    writeFiles({
      "babel.config.json": JSON.stringify({
        presets: ["module:@react-native/babel-preset"],
        // Zod has `export * as`, which the preset cannot compile.
        overrides: [
          { test: "node_modules/zod", plugins: ["@babel/transform-export-namespace-from"] },
        ],
      }),
      "setup.js": setup,
      "index.js": 'import "./setup.js"; import "./src/main.js";',
    });
    const home = dirname(tool.resolve("hermes-engine-cli/package.json"));
    const hermes = resolve(home, `${folders[process.platform] ?? "linux64"}-bin/hermes`);
    const lowered = await bundle("index.js", "lowered.js", "default");
    // The profile for newer engines keeps classes, which this Hermes cannot run.
    const stable = await bundle("src/main.js", "stable.js", "hermes-stable");
    return {
      "0.12": reportOf(hermes, "-w", "-Xmicrotask-queue", lowered),
      "the hermes-stable profile on Node": reportOf(process.execPath, stable),
    };
  },
};
