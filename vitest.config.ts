import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{bench,build,main,preload,renderer,shared}/**/*.test.ts"],
    // Vitest would leave one core idle, which on two cores runs the files one by one.
    maxWorkers: "100%",
    // Many tests run real git or a real worker, on machines with two busy cores.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { requireAssertions: true },
  },
});
