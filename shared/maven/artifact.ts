import { UserError } from "../errors/user-error";

export interface ArtifactName {
  group: string;
  name: string;
}

export interface Artifact extends ArtifactName {
  version: string;
  /** Empty for the main one. */
  classifier: string;
}

/** As a pom or a Gradle script declares it. What it leaves out is empty. */
export interface Dependency extends Artifact {
  type: string;
  scope: string;
  optional: boolean;
  /** Either part may be `*`. */
  exclusions: ArtifactName[];
}

const PART = /^\w([\w.+-]{0,150}[\w+-])?$/;

export function nameOf({ group, name }: ArtifactName): string {
  return `${group}:${name}`;
}

export function coordinatesOf(artifact: Omit<Artifact, "classifier">): string {
  return `${nameOf(artifact)}:${artifact.version}`;
}

export function dependencyOn(parts: ArtifactName & Partial<Dependency>): Dependency {
  const rest = { version: "", classifier: "", type: "jar", scope: "", optional: false };
  return { ...rest, exclusions: [], ...parts };
}

/** Two dependencies with the same key are one to Maven. */
export function keyOf(dependency: Dependency): string {
  return `${nameOf(dependency)}:${dependency.type}:${dependency.classifier}`;
}

/** The parts come from poms, and go into paths and addresses. */
function checked(what: string, parts: string[]): string {
  if (parts.every((part) => PART.test(part))) return parts.join("/");
  const cause = what.includes("${")
    ? "names a property that is not set"
    : what.endsWith(":")
      ? "has no version"
      : "has characters that no artifact's name has";
  throw new UserError("library-name", `The dependency ${what} ${cause}. Correct it in the build.`);
}

/** Where a Maven repository keeps all versions of an artifact. */
export function folderOfVersions(artifact: ArtifactName): string {
  return checked(nameOf(artifact), [...artifact.group.split("."), artifact.name]);
}

/** Where a Maven repository keeps one of an artifact's files. */
export function pathOfFile(artifact: Artifact, extension: "pom" | "jar"): string {
  const { name, version, classifier } = artifact;
  const file = [name, version, ...(classifier && extension === "jar" ? [classifier] : [])];
  checked(coordinatesOf(artifact), file);
  return `${folderOfVersions(artifact)}/${version}/${file.join("-")}.${extension}`;
}
