import { hasDisplay } from "../system/display.js";
import { ensurePackages, needs } from "../system/packages.js";
import { run } from "../system/run.js";
import { SetupError } from "../system/script.js";
import { chooseElectron } from "./choose.js";
import { electronEnvironment, flagsFirst, sandboxFlags } from "./command.js";

const TEST_RUNTIME_FLAG = "--test-runtime";

/** A failure this early means that the user never saw a window. */
const START_UP_MS = 5000;

const LINUX_CAUSES =
  " Check that DISPLAY names a running display. If the message is about the SUID sandbox helper," +
  " give that file to root with mode 4755, as it asks.";

/**
 * Runs the built app until it quits. Throws a SetupError where it cannot open.
 * @param {object} launch
 * @param {string} launch.app The built app's folder.
 * @param {string[]} launch.args
 * @param {() => Promise<string | undefined>} launch.getOfficial
 * @returns {Promise<number>} The app's exit code.
 */
export async function openApp({ app, args, getOfficial }) {
  if (!hasDisplay()) {
    throw new SetupError(
      "The app cannot open: there is no display. Run this in a desktop session, or set DISPLAY.",
    );
  }
  const wantsTestRuntime = args.includes(TEST_RUNTIME_FLAG);
  const electron = await chooseElectron({ getOfficial, wantsTestRuntime });
  await ensurePackages(needs.electron);

  const appArgs = flagsFirst(args.filter((argument) => argument !== TEST_RUNTIME_FLAG));
  const started = Date.now();
  const code = await run([electron, ...sandboxFlags, app, ...appArgs], {
    env: electronEnvironment(),
  });
  if (code !== 0 && Date.now() - started < START_UP_MS) {
    const causes = process.platform === "linux" ? LINUX_CAUSES : "";
    throw new SetupError(`The app cannot open: Electron stopped with the message above.${causes}`);
  }
  return code;
}
