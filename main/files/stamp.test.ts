import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { stampOf } from "./stamp";

const CHANGES = {
  edit: (file: string) => fs.appendFileSync(file, " "),
  rename: (file: string) => fs.renameSync(file, `${file}x`),
  addition: (file: string) => fs.writeFileSync(`${file}x`, ""),
  removal: (file: string) => fs.rmSync(file),
};

test.for(Object.entries(CHANGES))(
  "a stamp changes with a file's %s, and not with a build",
  async ([, change]) => {
    const root = fs.mkdtempSync(path.join(os.tmpdir(), "stamp-"));
    onTestFinished(() => fs.rmSync(root, { recursive: true }));
    const file = path.join(root, "pom.xml");
    fs.writeFileSync(file, "<project/>");
    const before = await stampOf({ kind: "folder", root });
    fs.mkdirSync(path.join(root, "target"));
    fs.writeFileSync(path.join(root, "target", "A.class"), "");
    expect(await stampOf({ kind: "folder", root })).toBe(before);
    change(file);
    expect(await stampOf({ kind: "folder", root })).not.toBe(before);
  },
);
