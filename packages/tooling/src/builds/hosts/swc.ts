import { type Host, type Reports, runCompiled, tool } from "../host.ts";

/** SWC with its defaults, which compile everything to ES5. */
export const host: Host = {
  tools: ["@swc/core@1.16.31"],
  async run(): Promise<Reports> {
    return { ES5: await runCompiled((path) => tool("@swc/core").transformFile(path)) };
  },
};
