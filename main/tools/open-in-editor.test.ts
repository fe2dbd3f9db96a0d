import * as fs from "node:fs";
import * as path from "node:path";
import { expect, test } from "vitest";
import { temporaryHome } from "../storage/testing/temporary-home";
import { openInEditor } from "./open-in-editor";
import { machineIn, writeProgram } from "./testing/machine";

const FILE = "/a b/$(touch x);.java";

function desktop(handler: "none" | "sound" | "broken") {
  const { home: root } = temporaryHome();
  const links: string[] = [];
  const record = path.join(root, "arguments");
  return {
    links,
    machine: machineIn(root, { env: { PATH: path.join(root, "bin") } }),
    handles: () => handler !== "none",
    openLink: async (url: string) => {
      if (handler === "broken") throw new Error("Failed to open");
      links.push(url);
    },
    install: (place: string, body = `printf '%s\\n' "$@" > '${record}'`) =>
      writeProgram(path.join(root, place), body),
    given: () => fs.readFileSync(record, "utf8").trimEnd().split("\n"),
  };
}

test("a link is used where the system knows it", async () => {
  const system = desktop("sound");
  await openInEditor("vscode", "/A.java", 7, system);
  expect(system.links).toEqual(["vscode://file/A.java:7"]);
});

test.for([
  ["idea", "none", "me/.local/share/JetBrains/Toolbox/scripts/idea", ["--line", "7", FILE]],
  ["idea", "none", "opt/idea-IC-243.1/bin/idea.sh", ["--line", "7", FILE]],
  ["sublime", "none", "bin/subl", [`${FILE}:7`]],
  ["vscode", "broken", "bin/code", ["--goto", `${FILE}:7`]],
] as const)("%s with handler %s starts %s", async ([editor, handler, place, args]) => {
  const system = desktop(handler);
  system.install(place);
  await openInEditor(editor, FILE, 7, system);
  await expect.poll(system.given).toEqual(args);
});

test("an editor that is missing, or that fails, is named", async () => {
  const system = desktop("none");
  await expect(openInEditor("sublime", FILE, 1, system)).rejects.toThrow(
    /^Sublime Text was not found.* subl:\/\/ links, and subl is not on the PATH/,
  );
  system.install("bin/subl", "exit 3");
  await expect(openInEditor("sublime", FILE, 1, system)).rejects.toThrow("(exit code 3)");
});
