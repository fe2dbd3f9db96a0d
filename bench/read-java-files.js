// The baseline for `list`: finds a folder's Java files and reads them, and nothing more.
import { readdirSync, readFileSync } from "node:fs";
import * as path from "node:path";

/** @type {(folder: string) => void} */
function readAll(folder) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory() && entry.name !== ".git") readAll(file);
    else if (entry.name.endsWith(".java")) readFileSync(file, "utf8");
  }
}

readAll(process.argv[2] ?? ".");
