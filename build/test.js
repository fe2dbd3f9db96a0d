// Runs test suites: `node build/test.js SUITE[,SUITE…] [--no-build] [the runner's arguments]`.
import * as path from "node:path";
import { installAndBuild } from "./checkout.js";
import { ensureDependencies } from "./dependencies.js";
import { prepareElectronForTests } from "./electron/for-tests.js";
import { root } from "./paths.js";
import { hasDisplay, withDisplay } from "./system/display.js";
import { ensurePackages, needs } from "./system/packages.js";
import { run } from "./system/run.js";
import { runScript, SetupError } from "./system/script.js";

const PLAYWRIGHT = "node_modules/@playwright/test/cli.js";
const VITEST = "node_modules/vitest/vitest.mjs";

/** @typedef {import("./system/packages.js").Need} Need */
/** @type {Record<string, { script: string, args: string[], needs: Need[], opensApp: boolean, startsDisplays?: true, readsOnlySource?: true }>} */
const suites = {
  unit: { script: VITEST, args: ["run"], needs: [], opensApp: false },
  jdk: {
    script: VITEST,
    args: ["run", "--config", "shared/preview/libraries/testing/vitest.config.ts"],
    needs: needs.java,
    opensApp: false,
    readsOnlySource: true,
  },
  e2e: {
    script: PLAYWRIGHT,
    args: ["test", "--project=app"],
    needs: [...needs.chromium, ...(hasDisplay() ? [] : needs.xvfb)],
    opensApp: true,
    startsDisplays: true,
  },
  install: { script: PLAYWRIGHT, args: ["test", "--project=install"], needs: [], opensApp: true },
  live: { script: PLAYWRIGHT, args: ["test", "--project=live"], needs: needs.java, opensApp: true },
  bench: { script: "bench/run.js", args: [], needs: [], opensApp: true },
};

await runScript(async ([names = "", ...args]) => {
  const chosen = names.split(",").map((name) => {
    if (suites[name]) return suites[name];
    throw new SetupError(`There is no suite "${name}". Suites: ${Object.keys(suites).join(", ")}.`);
  });
  const prepare = chosen.every((suite) => suite.readsOnlySource)
    ? ensureDependencies
    : installAndBuild;
  if (!args.includes("--no-build")) await prepare();
  await ensurePackages([...needs.git, ...chosen.flatMap((suite) => suite.needs)]);
  if (chosen.some((suite) => suite.opensApp)) {
    process.env.DEMO_BROWSER_ELECTRON = await prepareElectronForTests();
  }

  const passedOn = args.filter((argument) => argument !== "--no-build");
  for (const suite of chosen) {
    /** @type {import("./system/run.js").Command} */
    const command = [process.execPath, path.join(root, suite.script), ...suite.args, ...passedOn];
    const needsDisplay = suite.opensApp && !suite.startsDisplays;
    const code = await run(needsDisplay ? await withDisplay(command) : command, { cwd: root });
    if (code !== 0) return code;
  }
  return 0;
});
