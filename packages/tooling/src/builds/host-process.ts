// Runs one host in the current folder. Node 24 starts this file, since several tools need it.

import { writeFileSync } from "node:fs";
import type { Host } from "./host.ts";

const { host }: { host: Host } = await import(`./hosts/${process.argv[2]}.ts`);
writeFileSync("reports.json", JSON.stringify(await host.run()));
// Servers and the tools' workers would keep the process alive.
process.exit();
