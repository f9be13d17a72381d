import { defineConfig } from "vitest/config";

export default defineConfig({
  // Many tests compile generated code or start the command, which takes seconds on a busy machine.
  test: { include: ["test/**/*.test.ts"], testTimeout: 120_000, hookTimeout: 300_000 },
});
