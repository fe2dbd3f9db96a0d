import * as path from "node:path";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    dir: path.join(import.meta.dirname, "../../.."),
    include: ["**/*.judge.ts"],
    expect: { requireAssertions: true },
  },
});
