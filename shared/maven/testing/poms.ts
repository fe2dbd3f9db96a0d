import { parseXml } from "@rgrove/parse-xml";
import { UserError } from "../../errors/user-error";
import { coordinatesOf, nameOf } from "../artifact";
import type { PomSource } from "../effective-poms";

/** `group:name:version`, where the version may be left out. */
function tags(coordinates: string) {
  const [group, name, version] = coordinates.split(":");
  const versionTag = version ? `<version>${version}</version>` : "";
  return `<groupId>${group}</groupId><artifactId>${name}</artifactId>${versionTag}`;
}

export const pom = (coordinates: string, ...content: string[]) =>
  `<project><modelVersion>4.0.0</modelVersion>${tags(coordinates)}${content.join("")}</project>`;
export const parent = (coordinates: string) =>
  `<parent>${tags(coordinates)}<relativePath/></parent>`;
export const dependency = (coordinates: string, ...more: string[]) =>
  `<dependency>${tags(coordinates)}${more.join("")}</dependency>`;
export const dependencies = (...each: string[]) =>
  `<dependencies>${each.map((it) => (it.startsWith("<") ? it : dependency(it))).join("")}</dependencies>`;
export const managed = (...each: string[]) =>
  `<dependencyManagement>${dependencies(...each)}</dependencyManagement>`;
export const bom = (coordinates: string) =>
  dependency(coordinates, "<type>pom</type><scope>import</scope>");
export const excluding = (name: string) =>
  `<exclusions><exclusion>${tags(name)}</exclusion></exclusions>`;

/** Answers from poms by their coordinates. */
export function pomSource(poms: Record<string, string>): PomSource {
  return {
    pom: async (artifact) => {
      const text = poms[coordinatesOf(artifact)];
      if (text) return parseXml(text).root!;
      throw new UserError("library-missing", `There is no pom of ${coordinatesOf(artifact)}.`);
    },
    versions: async (artifact) =>
      Object.keys(poms)
        .filter((each) => each.startsWith(`${nameOf(artifact)}:`))
        .map((each) => each.split(":")[2]),
  };
}
