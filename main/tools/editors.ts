import type { Settings } from "../../shared/settings/settings";
import type { Places } from "./machine";

export interface Editor {
  name: string;
  /** The names of its program, the usual one first. */
  programs: readonly [string, ...string[]];
  /** Where its installers put it, apart from the PATH. */
  folders: Places;
  argumentsFor: (file: string, line: number) => string[];
}

const inApplications = (inside: string): string[] => [
  `/Applications/${inside}`,
  `~/Applications/${inside}`,
];
const withLine: Editor["argumentsFor"] = (file, line) => [`${file}:${line}`];
const withGoto: Editor["argumentsFor"] = (file, line) => ["--goto", `${file}:${line}`];

export const EDITORS: Record<Settings["editor"], Editor> = {
  vscode: {
    name: "Visual Studio Code",
    programs: ["code", "codium", "code-oss", "com.visualstudio.code"],
    folders: {
      linux: ["/usr/share/code/bin"],
      darwin: inApplications("Visual Studio Code.app/Contents/Resources/app/bin"),
      win32: ["$LOCALAPPDATA/Programs/Microsoft VS Code", "$ProgramFiles/Microsoft VS Code"],
    },
    argumentsFor: withGoto,
  },
  cursor: {
    name: "Cursor",
    programs: ["cursor"],
    folders: {
      darwin: inApplications("Cursor.app/Contents/Resources/app/bin"),
      win32: ["$LOCALAPPDATA/Programs/cursor", "$ProgramFiles/cursor"],
    },
    argumentsFor: withGoto,
  },
  idea: {
    name: "IntelliJ IDEA",
    programs: [
      "idea",
      "idea64",
      "idea.sh",
      "intellij-idea",
      "intellij-idea-ultimate",
      "intellij-idea-community",
      "com.jetbrains.IntelliJ-IDEA-Ultimate",
      "com.jetbrains.IntelliJ-IDEA-Community",
    ],
    folders: {
      linux: ["~/.local/share/JetBrains/Toolbox/scripts", "/opt/idea*/bin", "~/idea*/bin"],
      darwin: inApplications("IntelliJ IDEA*.app/Contents/MacOS"),
      win32: [
        "$LOCALAPPDATA/Programs/IntelliJ IDEA*/bin",
        "$ProgramFiles/JetBrains/IntelliJ IDEA*/bin",
      ],
    },
    argumentsFor: (file, line) => ["--line", String(line), file],
  },
  zed: {
    name: "Zed",
    programs: ["zed", "zeditor", "dev.zed.Zed"],
    folders: { win32: ["$LOCALAPPDATA/Programs/Zed/bin"] },
    argumentsFor: withLine,
  },
  sublime: {
    name: "Sublime Text",
    programs: ["subl", "sublime_text"],
    folders: {
      linux: ["/opt/sublime_text"],
      darwin: inApplications("Sublime Text*.app/Contents/SharedSupport/bin"),
      win32: ["$ProgramFiles/Sublime Text*"],
    },
    argumentsFor: withLine,
  },
};
