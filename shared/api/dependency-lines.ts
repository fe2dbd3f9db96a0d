import type { Installation } from "./types";

const UNRELEASED = "VERSION";

/** A pom's text is the repository's, and these lines get pasted into a build that will run. */
function plain(text: string): string {
  return text.replace(/[^\w.:/+%~-]/g, "");
}

function element(name: string, fields: Record<string, string>): string {
  const lines = Object.entries(fields).map(([key, value]) => `  <${key}>${plain(value)}</${key}>`);
  return [`<${name}>`, ...lines, `</${name}>`].join("\n");
}

/** What goes among a build's dependencies, and what among its repositories. */
export function dependencyLines(
  { version, repositories }: Installation,
  { groupId, artifactId }: Installation["artifacts"][number],
  tool: "maven" | "gradle",
): { dependency: string; repositories: string } {
  const coordinates = { groupId, artifactId, version: version ?? UNRELEASED };
  return tool === "maven"
    ? {
        dependency: element("dependency", coordinates),
        repositories: repositories.map((each) => element("repository", each)).join("\n"),
      }
    : {
        dependency: `implementation("${Object.values(coordinates).map(plain).join(":")}")`,
        repositories: repositories
          .map(({ url }) => `maven { url = uri("${plain(url)}") }`)
          .join("\n"),
      };
}
