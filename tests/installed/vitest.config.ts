import { join } from "node:path";
import { defineConfig } from "vitest/config";
import usual from "../../vitest.config.ts";

export default defineConfig((env) => ({
  test: {
    ...usual(env).test,
    include: ["tests/installed/*.check.ts"],
    env: { NDP_APP: join(import.meta.dirname, "without-checkout.sh") },
  },
}));
