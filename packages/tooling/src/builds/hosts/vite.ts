import { EventEmitter, once } from "node:events";
import type { RequestListener } from "node:http";
import { text } from "node:stream/consumers";
import { launchChromium } from "../../chromium.ts";
import { openInFirefox } from "../firefox.ts";
import { type Host, type Reports, tool, writeFiles } from "../host.ts";
import { shakingReport } from "../shaking.ts";

const page = `<!doctype html><meta charset="utf-8">
  <script>
    const send = (body) => fetch("/report", { method: "POST", body });
    onerror = (message) => send(JSON.stringify({ "the page": message }));
  </script>
  <script type="module">import { run } from "./src/cases.js"; run().then(send);</script>`;

type Server = { middlewares: { use(path: string, listener: RequestListener): void } };
type Close = () => Promise<unknown>;

async function openInChromium(url: string): Promise<Close> {
  const browser = await launchChromium();
  await (await browser.newPage()).goto(url);
  return () => browser.close();
}

/** Serves the build, and returns what the page posts back. */
async function reportIn(open: (url: string) => Close | Promise<Close>): Promise<string> {
  const inbox = new EventEmitter();
  const receive: RequestListener = async (request, response) => {
    inbox.emit("report", await text(request));
    response.end();
  };
  const server = await tool("vite").preview({
    preview: { host: "127.0.0.1", port: 0 },
    plugins: [
      { configurePreviewServer: (it: Server) => void it.middlewares.use("/report", receive) },
    ],
  });
  const posted = once(inbox, "report", { signal: AbortSignal.timeout(180_000) });
  const close = await open(server.resolvedUrls.local[0]);
  try {
    return (await posted)[0];
  } finally {
    await close();
    await server.close();
  }
}

/** Vite, minified, with the classes' fields and private members compiled down. */
export const host: Host = {
  tools: ["vite@8.4.5", "rollup@5.0.4"],
  async run(): Promise<Reports> {
    writeFiles({ "index.html": page });
    await tool("vite").build({ logLevel: "error", build: { target: "es2020" } });
    return {
      Chromium: await reportIn(openInChromium),
      Firefox: await reportIn(openInFirefox),
      "each export alone": await shakingReport(),
    };
  },
};
