import { spawn } from "node:child_process";
import { once } from "node:events";
import { test as base } from "@playwright/test";
import { hasDisplay, SCREEN } from "../../build/system/display";

/** Where there is no display, each worker has one to itself, so that tests can run side by side. */
export const test = base.extend<object, { display: void }>({
  display: [
    async ({}, use) => {
      if (hasDisplay()) return use();
      const server = spawn("Xvfb", ["-displayfd", "1", "-noreset", "-screen", "0", SCREEN], {
        stdio: ["ignore", "pipe", "ignore"],
      });
      await once(server, "spawn");
      const [number] = await once(server.stdout, "data");
      process.env.DISPLAY = `:${Number(number)}`;
      await use();
      server.kill();
    },
    { scope: "worker", auto: true },
  ],
});
