import { readdirSync, readFileSync } from "node:fs";
import * as path from "node:path";
import type { Licence } from "../../../shared/scripts/types";
import type { Manifest, StoredPackage } from "../packages/package-store";

export const LICENCE_FILE = /^((mit-|un)?licen[cs]e|copying|notice)([.-][\w.-]*)?$/i;

export function licenceName({ license, licenses }: Manifest): string {
  return license ?? licenses.join(" OR ");
}

export function licenceTexts({ folder }: StoredPackage): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LICENCE_FILE.test(entry.name))
    .map((entry) => readFileSync(path.join(folder, entry.name), "utf8").trim());
}

export function licenceOf(stored: StoredPackage): Licence {
  return {
    name: `${stored.name} ${stored.version}`,
    identifier: licenceName(stored.manifest) || "see the text",
    text: licenceTexts(stored).join("\n\n") || "The package holds no licence file.",
  };
}
