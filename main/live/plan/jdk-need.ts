import type { XmlElement } from "@rgrove/parse-xml";
import { child, childText, interpolate } from "../../../shared/build-files/pom";
import type { JdkNeed } from "../../tools/choose-jdk";
import { javaVersion } from "../../tools/installed-jdks";
import { artifactOf, isJettyPlugin, isSpringPlugin, pluginsOf, profilesOf } from "./pom-parts";
import type { Project } from "./siblings";

/** From which release on a library needs which JDK, the newest first. */
type Floors = readonly (readonly [release: number, jdk: number])[];

const VAADIN: Floors = [
  [25, 21],
  [24, 17],
  [23, 11],
];
const JETTY: Floors = [
  [12, 17],
  [10, 11],
];
const SPRING_BOOT: Floors = [[3, 17]];
const OLDEST = 8;
/** Most add-ons build on it. */
const WHEN_IN_DOUBT = 17;

function floor(floors: Floors, version: string | undefined): number {
  return floors.find(([release]) => parseInt(version ?? "", 10) >= release)?.[1] ?? OLDEST;
}

/** The profiles and properties that a command sets, which may be the user's own. */
function settingsIn(command: string): { profiles: string[]; properties: Map<string, string> } {
  const profiles = command.matchAll(/\s["']?(?:-P\s*|--activate-profiles[\s=]+)["']?([^\s"']+)/g);
  const properties = command.matchAll(/\s["']?-D([\w.-]+)=["']?([^\s"']+)/g);
  return {
    profiles: [...profiles].flatMap(([, ids = ""]) => ids.split(",")),
    properties: new Map([...properties].map(([, name = "", value = ""]) => [name, value])),
  };
}

function activeProfiles(pom: XmlElement, ids: readonly string[]): XmlElement[] {
  const profiles = profilesOf([pom]);
  const named = profiles.filter((profile) => ids.includes(childText(profile, "id") ?? ""));
  if (named.length > 0) return named;
  return profiles.filter((one) => childText(one, "activation", "activeByDefault") === "true");
}

function needOf({ chain }: Project, command: string): { least: number; vaadin?: string } {
  const { profiles, properties } = settingsIn(command);
  const owners = chain.flatMap((pom) => [...activeProfiles(pom, profiles), pom]);
  const property = (name: string): string | undefined =>
    properties.get(name) ??
    owners.map((owner) => childText(owner, "properties", name)).find(Boolean);
  const filled = (text: string | undefined): string | undefined =>
    text &&
    interpolate(
      chain,
      text.replace(/\$\{([^}]+)\}/g, (whole, name: string) => property(name) ?? whole),
    );
  const plugins = owners.flatMap(pluginsOf);
  const versionOf = (isIt: (plugin: XmlElement) => boolean): string | undefined =>
    filled(plugins.map((one) => isIt(one) && childText(one, "version")).find(Boolean) || undefined);

  const compilers = plugins.filter((plugin) => artifactOf(plugin) === "maven-compiler-plugin");
  const release = ["release", "target", "source"]
    .flatMap((name) => [
      ...compilers.map((compiler) => childText(compiler, "configuration", name)),
      property(`maven.compiler.${name}`),
    ])
    .map((text) => javaVersion(filled(text)))
    .find(Boolean);
  const parent = child(chain.at(-1), "parent");
  const boot = artifactOf(parent).startsWith("spring-boot-") ? parent : undefined;
  const vaadin = filled(property("vaadin.version"));
  const least = Math.max(
    release ?? javaVersion(filled(property("java.version"))) ?? OLDEST,
    floor(JETTY, versionOf(isJettyPlugin)),
    floor(SPRING_BOOT, childText(boot, "version") ?? versionOf(isSpringPlugin)),
    floor(VAADIN, vaadin),
  );
  return { least, vaadin };
}

/** What a command needs to build the projects, the demo's first. `listed` is the catalog's Vaadin. */
export function jdkNeed(
  projects: readonly Project[],
  command: string,
  listed: string | null,
): JdkNeed {
  const needs = projects.map((project) => needOf(project, command));
  const vaadin = needs[0]?.vaadin ?? listed ?? undefined;
  const least = Math.max(floor(VAADIN, vaadin), ...needs.map((need) => need.least));
  return { least, preferred: /^\d/.test(vaadin ?? "") ? least : Math.max(least, WHEN_IN_DOUBT) };
}
