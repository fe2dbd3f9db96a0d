import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    // Vitest would leave one core idle, which on two cores runs the files one by one.
    maxWorkers: "100%",
    // Many tests run real git or a real worker, on machines with two busy cores.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { requireAssertions: true },
    projects: [
      // Pure logic leaves nothing behind, and loading the engine takes longer than most of its tests.
      { extends: true, test: { name: "pure", include: ["shared/**/*.test.ts"], isolate: false } },
      {
        extends: true,
        test: { name: "rest", include: ["{bench,build,main,preload,renderer}/**/*.test.ts"] },
      },
    ],
  },
});
