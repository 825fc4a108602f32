import { pnpm } from "./pnpm.js";

// The playground and the reference are made from the built packages.
const build = ["run", "build", "--filter=!@borrowkit/examples", "--output-logs=errors-only"];
const site = ["--filter=@borrowkit/site", "run", ...process.argv.slice(2)];
process.exitCode = (pnpm(build, "inherit").status ?? 1) || (pnpm(site, "inherit").status ?? 1);
