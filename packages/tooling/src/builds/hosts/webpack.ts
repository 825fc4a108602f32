import { promisify } from "node:util";
import { Failure } from "../../failure.ts";
import { type Host, type Reports, reportOf, tool } from "../host.ts";

/** webpack with its production defaults, its own minifier among them. */
export const host: Host = {
  tools: ["webpack@5.114.1"],
  async run(): Promise<Reports> {
    const config = { mode: "production", target: "node", entry: "./src/main.js" };
    const stats = await promisify(tool("webpack"))(config);
    if (stats.hasErrors()) throw new Failure(stats.toString("errors-only"));
    return { production: reportOf(process.execPath, "dist/main.js") };
  },
};
