import type { RepositoryFiles } from "../../../shared/catalog/repository-files";

const ENDING = process.platform === "win32" ? ".cmd" : "";

/** The nearest Maven wrapper as seen from a module's folder, else the installed Maven. */
export function mavenCommand(files: RepositoryFiles, module: string): string {
  const folders = module.split("/").filter(Boolean);
  for (let up = 0; up <= folders.length; up++) {
    const at = (name: string): string => [...folders.slice(0, folders.length - up), name].join("/");
    if (files.has(at(`mvnw${ENDING}`)) && files.has(at(".mvn/wrapper/maven-wrapper.properties"))) {
      return `${"../".repeat(up) || "./"}mvnw${ENDING}`;
    }
  }
  return `mvn${ENDING}`;
}
