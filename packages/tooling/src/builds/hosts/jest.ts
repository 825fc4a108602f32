import { readFileSync } from "node:fs";
import { run } from "../../run.ts";
import { type Host, type Reports, tool, writeFiles } from "../host.ts";

const test = `
  import { writeFileSync } from "node:fs";
  import { produce } from "@borrowkit/cow/immer";
  import { run } from "./src/cases.js";

  test("the cases", async () => writeFileSync("report.json", await run()), 300_000);

  test("a date, while Date is spied on", () => {
    const at = new Date(4);
    jest.spyOn(global, "Date");
    expect(produce({}, (draft) => void (draft.at = at)).at.getTime()).toBe(4);
  });`;

/** Jest, which loads the CommonJS builds into a realm of its own. */
export const host: Host = {
  tools: ["jest@30.5.2", "@babel/plugin-transform-modules-commonjs@7.27.1"],
  async run(): Promise<Reports> {
    writeFiles({
      "cases.test.js": test,
      // Some of the examples' other libraries come only as ES modules.
      "jest.config.json": JSON.stringify({ transformIgnorePatterns: ["\\.cjs$"] }),
      "babel.config.json": JSON.stringify({ plugins: ["@babel/transform-modules-commonjs"] }),
    });
    const flags = ["--runInBand", "--no-watchman", "--cacheDirectory=.cache"];
    run(process.execPath, [tool.resolve("jest/bin/jest"), ...flags]);
    return { CommonJS: readFileSync("report.json", "utf8") };
  },
};
