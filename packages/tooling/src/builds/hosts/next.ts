import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { resolve } from "node:path";
import { launchChromium } from "../../chromium.ts";
import { run } from "../../run.ts";
import { type Host, type Reports, tool, writeFiles } from "../host.ts";

const route = (runtime: string): string => `
  import { run } from "../../src/cases.js";
  export const runtime = "${runtime}";
  export const dynamic = "force-dynamic";
  export const GET = async () => new Response(await run());`;

const page = `"use client";
  import { useEffect, useState } from "react";
  import { run } from "../src/cases.js";
  export default function Page() {
    const [report, setReport] = useState();
    useEffect(() => void run().then(setReport), []);
    return report ? <output>{report}</output> : null;
  }`;

async function clientReport(url: string): Promise<string> {
  const browser = await launchChromium();
  try {
    const tab = await browser.newPage();
    await tab.goto(url);
    return (await tab.locator("output").textContent({ timeout: 120_000 })) ?? "";
  } finally {
    await browser.close();
  }
}

/** A production build of Next.js, whose server wraps globals and whose edge runtime lacks some. */
export const host: Host = {
  tools: ["next@16.5.3", "react@19.3.1", "react-dom@19.3.1"],
  async run(): Promise<Reports> {
    writeFiles({
      "next.config.mjs": `export default ${JSON.stringify({ turbopack: { root: resolve("..") } })}`,
      "app/layout.js": "export default ({ children }) => <html><body>{children}</body></html>;",
      "app/page.js": page,
      "app/server/route.js": route("nodejs"),
      "app/edge/route.js": route("edge"),
    });
    run(process.execPath, [tool.resolve("next/dist/bin/next"), "build"]);

    const app = tool("next")({ dev: false });
    await app.prepare();
    const server = createServer(app.getRequestHandler()).listen(0, "127.0.0.1");
    await once(server, "listening");
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    return {
      server: await (await fetch(`${url}/server`)).text(),
      edge: await (await fetch(`${url}/edge`)).text(),
      client: await clientReport(url),
    };
  },
};
