import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: "test/support/templates.ts",
    // Many tests compile generated code or start the command, which takes seconds on a busy machine.
    testTimeout: 120_000,
    hookTimeout: 300_000,
    // By default one core stays idle, which on two cores doubles the time.
    maxWorkers: "100%",
  },
});
