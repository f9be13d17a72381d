import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: "test/support/templates.ts",
    // The tests' own servers are on the loopback address, where no proxy of the machine reaches.
    env: { http_proxy: "", HTTP_PROXY: "" },
    // Many tests compile generated code or start the command, which takes seconds on a busy machine.
    testTimeout: 120_000,
    hookTimeout: 300_000,
    // By default one core stays idle, which on two cores doubles the time.
    maxWorkers: "100%",
  },
});
