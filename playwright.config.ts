import { defineConfig } from "@playwright/test";
import { hasDisplay } from "./build/system/display.js";

export default defineConfig({
  testDir: "e2e",
  // Windows on one display take the focus and the clipboard from each other.
  workers: hasDisplay() ? 1 : 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  timeout: 120_000,
  expect: { timeout: 20_000 },
  projects: [
    { name: "app", testMatch: "*.spec.ts", testIgnore: ["live-server/**", "install.spec.ts"] },
    { name: "install", testMatch: "install.spec.ts" },
    { name: "live", testMatch: "live-server/*.spec.ts", timeout: 600_000 },
  ],
});
