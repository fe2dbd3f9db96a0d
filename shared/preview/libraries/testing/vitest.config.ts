import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    dir: import.meta.dirname,
    include: ["*.judge.ts"],
    expect: { requireAssertions: true },
  },
});
