import { readdirSync, readFileSync } from "node:fs";
import * as path from "node:path";
import type { Licence } from "../../../shared/scripts/types";
import type { StoredPackage } from "../packages/package-store";

export const LICENCE_FILE = /^(licen[cs]e|copying|notice)([.-][\w.-]*)?$/i;

export function licenceOf({ name, version, folder, manifest }: StoredPackage): Licence {
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LICENCE_FILE.test(entry.name))
    .map((entry) => readFileSync(path.join(folder, entry.name), "utf8").trim());
  return {
    name: `${name} ${version}`,
    identifier: manifest.license ?? "see the text",
    text: texts.join("\n\n") || "The package holds no licence file.",
  };
}
