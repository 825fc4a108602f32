import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import sirv from "sirv";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launchChromium } from "../../../tooling/src/chromium.ts";

/** The built site. */
export const dist: string = fileURLToPath(new URL("../../dist", import.meta.url));

/** Waits until the page's scripts have taken over its links and buttons. */
export async function hydrated(page: Page): Promise<void> {
  await page.waitForFunction(() => "__vue_app__" in (document.getElementById("app") as Element));
}

type Visit = (path: string, options?: BrowserContextOptions & { base?: string }) => Promise<Page>;

/**
 * Returns a function that opens a page of the built site, served on loopback under `base`. The test
 * then fails on any error in the page, and on any request that fails or leaves `base`.
 */
export function useBuiltSite(): Visit {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  return async (path, { base = "/any/old/path/", ...options } = {}) => {
    const serve = sirv(dist);
    const server = createServer((request, response) => {
      request.url = request.url?.slice(base.length - 1);
      serve(request, response);
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    const top = `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`;

    const problems: string[] = [];
    const context = await browser.newContext(options);
    context.setDefaultTimeout(60_000);
    const isOutside = ({ href }: URL): boolean => !href.startsWith(top);
    await context.route(isOutside, (route) => {
      problems.push(`left the site for ${route.request().url()}`);
      return route.abort();
    });
    const page = await context.newPage();
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
    onTestFinished(async () => {
      await context.close();
      server.close().closeAllConnections();
      expect(problems).toEqual([]);
    });
    await page.goto(top + path);
    await hydrated(page);
    return page;
  };
}
