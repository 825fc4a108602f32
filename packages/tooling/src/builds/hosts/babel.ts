import { type Host, type Reports, runCompiled, tool } from "../host.ts";

/** `preset-env` with no targets, which compiles everything to ES5. */
export const host: Host = {
  tools: ["@babel/core@7.29.21", "@babel/preset-env@7.29.20"],
  async run(): Promise<Reports> {
    const options = {
      presets: ["@babel/preset-env"],
      // As a bundler's loader says.
      caller: { name: "bundler", supportsStaticESM: true },
    };
    const { transformFileAsync } = tool("@babel/core");
    return { ES5: await runCompiled((path) => transformFileAsync(path, options)) };
  },
};
