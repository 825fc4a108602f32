import { defineConfig } from "vitest/config";

const patience = { testTimeout: 300_000, hookTimeout: 120_000 };

export default defineConfig({
  test: { include: ["src/**/*.test.ts"], ...patience, expect: { poll: { timeout: 60_000 } } },
});
