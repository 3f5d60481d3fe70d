import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/*.test.ts", "{packages/*,conformance,examples}/test/*.test.ts"],
    // Many tests compile generated code with a real toolchain.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    maxWorkers: 2,
  },
});
