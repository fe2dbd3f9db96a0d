import type { Builds } from "../build-files/builds";
import {
  childText,
  childrenNamed,
  child,
  inheritedText,
  interpolate,
  type PomChain,
} from "../build-files/pom";
import { versionParts } from "../pipeline/condition";
import type { Installation } from "./types";

/** A name, if any, and then a version that is no alpha, beta or candidate. */
const RELEASE_TAG = /^(?:tags\/)?(?:(.*?)[-_/])??v?(\d+(?:\.\d+)+(?:\.(?:Final|RELEASE))?)$/i;
const COORDINATES = ["groupId", "artifactId", "version"] as const;
const DIRECTORY = { id: "vaadin-addons", url: "https://maven.vaadin.com/vaadin-addons" };

function newestFirst(a: string, b: string): number {
  const [first, second] = [versionParts(a), versionParts(b)];
  const differences = [0, 1, 2, 3].map((at) => (second[at] ?? 0) - (first[at] ?? 0));
  return differences.find(Boolean) ?? 0;
}

/** The highest release among the tags. Those of the repository's other artifacts do not count. */
export function latestRelease(
  tags: readonly string[],
  others: readonly string[] = [],
): { tag: string; version: string } | undefined {
  return tags
    .flatMap((tag) => {
      const [, name = "", version] = RELEASE_TAG.exec(tag) ?? [];
      return version && !others.includes(name) ? { tag: tag.replace(/^tags\//, ""), version } : [];
    })
    .toSorted((a, b) => newestFirst(a.version, b.version))[0];
}

/** How to depend on these modules, the main one first. */
export async function installationOf(
  builds: Builds,
  modules: readonly string[],
  tags: readonly string[],
  readme: string,
): Promise<Installation | null> {
  const described = await Promise.all(
    modules.map(async (module) => {
      const chain = await builds.poms.chain(module);
      const gradle = chain.length > 0 ? undefined : (await builds.gradle(module))?.coordinates;
      const [groupId, artifactId, version = null] = COORDINATES.map((name) =>
        gradle ? gradle[name] : projectText(chain, name),
      );
      return groupId && artifactId ? { chain, groupId, artifactId, version } : [];
    }),
  );
  const named = described.flat();
  const [main] = named;
  if (!main) return null;
  const artifacts = named.map(({ groupId, artifactId }) => ({ groupId, artifactId }));
  const buildVersion = main.version;
  const tagged = latestRelease(
    tags,
    artifacts.slice(1).map(({ artifactId }) => artifactId),
  );
  const built = buildVersion && RELEASE_TAG.test(buildVersion) ? buildVersion : null;
  return {
    artifacts,
    version: tagged?.version ?? built,
    tag: tagged?.tag ?? null,
    buildVersion,
    repositories: repositoriesOf(main.chain, main.groupId, readme),
  };
}

function projectText(chain: PomChain, name: string): string | null {
  const text = interpolate(chain, `\${project.${name}}`);
  return text.includes("${") ? null : text;
}

/**
 * Those that the README tells its readers to add, else Vaadin's Directory if the add-on is published
 * there. A pom's own repositories serve its build, and may be private.
 */
function repositoriesOf(
  chain: PomChain,
  groupId: string,
  readme: string,
): Installation["repositories"] {
  const named = [...readme.matchAll(/<repository>([^]{0,1000}?)<\/repository>/g)].flatMap(
    ([, body = ""]) => {
      const url = /<url>\s*(https?:\/\/[^<\s"@]+)\s*<\/url>/.exec(body)?.[1];
      const id = /<id>\s*([^<]*?)\s*<\/id>/.exec(body)?.[1] ?? "add-on";
      return url && !/snapshot|prerelease/i.test(url) ? { id, url } : [];
    },
  );
  if (named.length > 0) return [...new Map(named.map((each) => [each.url, each])).values()];
  const isInDirectory =
    /^(org\.vaadin\.addons|com\.vaadin\.componentfactory)\b/.test(groupId) ||
    readme.includes("vaadin.com/directory") ||
    inheritedText(chain, "distributionManagement", "repository", "id") === DIRECTORY.id ||
    childrenNamed(child(chain[0], "profiles")).some(
      (each) => childText(each, "id") === "directory",
    );
  return isInDirectory ? [DIRECTORY] : [];
}
