import { version } from "../../package.json";
import { toFailure } from "../../shared/errors/user-error";
import { errorCode } from "../../shared/errors/error-code";
import { parseCommand } from "./parse-command";
import { printNote } from "./terminal";
import { USAGE } from "./usage";

const COMMANDS = {
  open: () => import("./open"),
  list: () => import("./list"),
  show: () => import("./show"),
  api: () => import("./api"),
  check: () => import("./check"),
  diff: () => import("./diff"),
  capture: () => import("./capture"),
  export: () => import("./export"),
};

async function main(args: string[]): Promise<number> {
  try {
    const invocation = parseCommand(args);
    const { command } = invocation;
    if (command !== "help" && command !== "version") {
      const { run } = await COMMANDS[command]();
      return await run(invocation);
    }
    process.stdout.write(command === "help" ? USAGE : `${version}\n`);
    return 0;
  } catch (error) {
    const { code, message } = toFailure(error);
    printNote(`demo-browser: ${message}`);
    return code === "usage" ? 2 : 1;
  }
}

// A reader that has had enough, such as `head`, is no failure.
process.stdout.on("error", (error) => {
  if (errorCode(error) === "EPIPE") return;
  printNote(`demo-browser: The output cannot be written (${errorCode(error)}). Check the disk.`);
  process.exit(1);
});
process.stderr.on("error", () => {});

void main(process.argv.slice(2)).then((status) => (process.exitCode = status));
