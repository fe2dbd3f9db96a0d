import * as fs from "node:fs";
import * as path from "node:path";
import { UserError } from "../../shared/errors/user-error";
import { pathsOf, type Machine, type Places } from "./machine";
import { programIn, programOnPath } from "./programs";

const IN_INTELLIJ = "plugins/maven/lib/maven3/bin";

/** Installed ones first, then those that came with an IDE or with another project's wrapper. */
const MAVEN_FOLDERS: Places[] = [
  {
    all: [
      "$MAVEN_HOME/bin",
      "$M2_HOME/bin",
      "~/.sdkman/candidates/maven/*/bin",
      "~/.asdf/installs/maven/*/bin",
      "~/.local/share/mise/installs/maven/*/bin",
      "~/.local/share/mise/installs/maven/*/apache-maven*/bin",
      "~/apache-maven*/bin",
      "/opt/*maven/bin",
      "/opt/apache-maven*/bin",
      "/usr/local/apache-maven*/bin",
      "/usr/share/maven/bin",
    ],
    win32: [
      "$ProgramFiles/apache-maven*/bin",
      "$ProgramFiles/*/apache-maven*/bin",
      "$ProgramData/chocolatey/lib/maven/apache-maven*/bin",
      "~/scoop/apps/maven/current/bin",
    ],
  },
  {
    all: ["~/.m2/wrapper/dists/*/*/bin", "~/.m2/wrapper/dists/*/*/apache-maven*/bin"],
    linux: [
      `~/.local/share/JetBrains/Toolbox/apps/intellij*/${IN_INTELLIJ}`,
      `/snap/intellij*/current/${IN_INTELLIJ}`,
      `/opt/idea*/${IN_INTELLIJ}`,
    ],
    darwin: [
      `/Applications/IntelliJ IDEA*.app/Contents/${IN_INTELLIJ}`,
      `~/Applications/IntelliJ IDEA*.app/Contents/${IN_INTELLIJ}`,
    ],
    win32: [
      `$LOCALAPPDATA/Programs/IntelliJ IDEA*/${IN_INTELLIJ}`,
      `$ProgramFiles/JetBrains/IntelliJ IDEA*/${IN_INTELLIJ}`,
    ],
  },
];

function isMaven(program: string): boolean {
  return /(^|[\\/])mvn[wd]?(\.cmd|\.exe)?$/i.test(program);
}

function findByName(name: string, machine: Machine): string | undefined {
  const onPath = programOnPath(name, machine.env);
  if (onPath || !isMaven(name)) return onPath;
  return MAVEN_FOLDERS.flatMap((places) => pathsOf(places, machine))
    .map((folder) => programIn(folder, name))
    .find(Boolean);
}

/** The words that start a command's program. A path counts from `folder`. */
export function resolveProgram(
  program: string,
  folder: string,
  machine: Machine,
): [string, ...string[]] {
  const isPath = /[\\/]/.test(program);
  const found = isPath ? programIn(folder, program) : findByName(program, machine);
  if (found) return [found];
  // A wrapper that was committed on Windows has no executable bit.
  const script = path.resolve(folder, program);
  if (isPath && isMaven(program) && fs.existsSync(script)) return ["/bin/sh", script];
  throw new UserError(
    "no-program",
    isMaven(program) && !isPath
      ? "Maven is not on the PATH or in its usual folders. Install Maven, or put its full path in the command."
      : `${program} was not found, or cannot be run. Correct the command.`,
  );
}
