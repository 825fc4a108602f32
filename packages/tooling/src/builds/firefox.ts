import { spawn } from "node:child_process";
import { once } from "node:events";
import { resolve } from "node:path";
import { findBrowser } from "../chromium.ts";
import { writeFiles } from "./host.ts";

/**
 * Opens `url`, which is on loopback, in the machine's Firefox. Playwright drives only its own
 * build, so the page must report by itself. Returns a function that closes the browser.
 */
export function openInFirefox(url: string): () => Promise<unknown> {
  const preferences = {
    // No name is looked up, so none of its own services is reached.
    "network.dns.disabled": true,
    "network.trr.mode": 5,
    "network.proxy.type": 0,
    "network.captive-portal-service.enabled": false,
    "network.connectivity-service.enabled": false,
    "datareporting.policy.dataSubmissionEnabled": false,
    "datareporting.healthreport.uploadEnabled": false,
    "app.normandy.enabled": false,
  };
  writeFiles({
    "firefox/user.js": Object.entries(preferences)
      .map(([name, value]) => `user_pref("${name}", ${value});\n`)
      .join(""),
  });
  const firefox = spawn(
    findBrowser("FIREFOX", "firefox-esr", "firefox"),
    ["--headless", "--no-remote", "--profile", resolve("firefox"), url],
    { stdio: "ignore", env: { ...process.env, MOZ_CRASHREPORTER_DISABLE: "1" } },
  );
  const exited = once(firefox, "exit");
  return () => {
    firefox.kill();
    return exited;
  };
}
