import { spawn } from "node:child_process";
import * as path from "node:path";
import { UserError } from "../../shared/errors/user-error";
import type { Settings } from "../../shared/settings/settings";
import { editorUrl } from "./editor-url";
import { EDITORS, type Editor } from "./editors";
import { pathsOf, type Machine } from "./machine";
import { pathFolders, programIn } from "./programs";

export interface Desktop {
  machine: Machine;
  /** Whether a program is registered for a link's scheme. */
  handles: (url: string) => boolean;
  openLink: (url: string) => Promise<void>;
}

/** A program that still runs by then is taken to be the editor itself. */
const START_MILLISECONDS = 2000;
const FLATPAKS = { linux: ["/var/lib/flatpak/exports/bin", "~/.local/share/flatpak/exports/bin"] };

/** Opens a file by the editor's link where the system knows it, else by the editor's program. */
export async function openInEditor(
  choice: Settings["editor"],
  file: string,
  line: number,
  { machine, handles, openLink }: Desktop,
): Promise<void> {
  const url = editorUrl(choice, file, line);
  try {
    if (handles(url)) return await openLink(url);
  } catch {
    // A handler may be left over from an editor that has been moved.
  }
  const editor = EDITORS[choice];
  const program = findProgram(editor, machine);
  if (!program) {
    throw new UserError(
      "no-editor",
      `${editor.name} was not found: no program here opens ${new URL(url).protocol}// links, and ${editor.programs[0]} is not on the PATH. Install it, or choose your editor in the settings.`,
    );
  }
  const trouble = await start(program, editor.argumentsFor(file, line), machine.env);
  if (trouble !== null) {
    throw new UserError(
      "no-editor",
      `${program} did not open the file (${trouble}). Check that it starts, or choose another editor in the settings.`,
    );
  }
}

function findProgram({ programs, folders }: Editor, machine: Machine): string | undefined {
  const places = [
    ...pathFolders(machine.env),
    ...pathsOf(folders, machine),
    ...pathsOf(FLATPAKS, machine),
  ];
  // A batch file needs a shell, which would read the file's name as a command.
  return programs
    .flatMap((name) => places.flatMap((folder) => programIn(folder, name) ?? []))
    .find((program) => !/\.(cmd|bat)$/i.test(program));
}

/** Resolves to what went wrong, or to null. The editor outlives the app. */
function start(program: string, args: string[], env: NodeJS.ProcessEnv): Promise<string | null> {
  return new Promise((resolve) => {
    spawn(program, args, { cwd: path.dirname(program), env, detached: true, stdio: "ignore" })
      .on("error", (error) => resolve(error.message))
      .on("exit", (code, signal) => resolve(code === 0 ? null : (signal ?? `exit code ${code}`)))
      .unref();
    setTimeout(resolve, START_MILLISECONDS, null).unref();
  });
}
