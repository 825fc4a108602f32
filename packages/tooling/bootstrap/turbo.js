// Runs Turbo with its telemetry off. A script cannot set a variable in a way that every shell takes.
import { createRequire } from "node:module";

process.env.TURBO_TELEMETRY_DISABLED = "1";
createRequire(new URL("../../../package.json", import.meta.url))("turbo/bin/turbo");
