import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { PATIENCE } from "./tests/support/wait.ts";

// Tests of the real window need Xvfb and WebKitWebDriver, which only Linux has.
const TESTS = ["ui/src/**/*.test.ts", ...(process.platform === "linux" ? ["tests/**/*.test.ts"] : [])];

export default defineConfig(({ mode }) => ({
  test: {
    include: mode === "speed" ? ["tests/web/speed/*.bench.ts"] : TESTS,
    passWithNoTests: process.platform !== "linux",
    testTimeout: 10 * PATIENCE,
    hookTimeout: 2 * PATIENCE,
    expect: { poll: { timeout: PATIENCE } },
    maxWorkers: mode === "speed" ? 1 : Math.min(availableParallelism(), 4),
  },
}));
