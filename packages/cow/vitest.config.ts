import { fileURLToPath } from "node:url";
import { mergeConfig } from "vitest/config";
import { library } from "../tooling/presets/vitest.ts";

// Immer's dependents are tested as users run them: bundled, with `immer` aliased to our entry.
export default mergeConfig(library(), {
  resolve: { alias: { immer: fileURLToPath(new URL("./src/immer.ts", import.meta.url)) } },
  test: {
    // Some suites compile cow before they start, which is slow on a busy machine.
    hookTimeout: 120_000,
    server: { deps: { inline: ["@reduxjs/toolkit", "zustand", "use-immer", "jotai-immer"] } },
  },
});
