import { basename, join } from "node:path";
import { launchChromium } from "../chromium.ts";
import type { Package } from "../workspace.ts";
import type { SmokeProgram } from "./smoke-program.ts";

function pageFor(program: SmokeProgram, packages: readonly Package[]): string {
  const imports = Object.fromEntries(
    packages.flatMap(({ manifest, entries }) =>
      entries.map(({ name, specifier }) => [
        specifier,
        `/node_modules/${manifest.name}/dist/${name}.js`,
      ]),
    ),
  );
  return `<!doctype html><meta charset="utf-8">
    <script type="importmap">${JSON.stringify({ imports })}</script>
    <script type="module" src="/${basename(program.browser)}"></script>`;
}

/** Loads the installed modules, unbundled, in a Chromium page, and returns what it logs first. */
export async function runInChromium(
  program: SmokeProgram,
  packages: readonly Package[],
): Promise<string> {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    // Every request is answered from the project's folder, so no server is needed.
    await page.route("**/*", (route) => {
      const { pathname } = new URL(route.request().url());
      return pathname === "/"
        ? route.fulfill({ contentType: "text/html", body: pageFor(program, packages) })
        : route.fulfill({ contentType: "text/javascript", path: join(program.project, pathname) });
    });
    const logged = page.waitForEvent("console").then((message) => message.text());
    const failed = new Promise<string>((resolve) => {
      page.on("pageerror", (error) => resolve(error.stack ?? error.message));
    });
    // Web Crypto needs a secure context, which localhost is.
    await page.goto("http://localhost/");
    return await Promise.race([logged, failed]);
  } finally {
    await browser.close();
  }
}
