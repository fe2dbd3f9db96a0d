import type { XmlElement } from "@rgrove/parse-xml";
import { child, childrenNamed, childText } from "../../../shared/build-files/pom";

export function profilesOf(poms: readonly XmlElement[]): XmlElement[] {
  return poms.flatMap((pom) => childrenNamed(child(pom, "profiles"), "profile"));
}

/** `owner` is a pom or one of its profiles. */
export function pluginsOf(owner: XmlElement): XmlElement[] {
  return [
    ...childrenNamed(child(owner, "build", "plugins")),
    ...childrenNamed(child(owner, "build", "pluginManagement", "plugins")),
  ];
}

export function dependenciesOf(owner: XmlElement): XmlElement[] {
  return childrenNamed(child(owner, "dependencies"));
}

export function artifactOf(element: XmlElement | undefined): string {
  return childText(element, "artifactId") ?? "";
}

export function isJettyPlugin(plugin: XmlElement): boolean {
  return /^jetty(-ee\d+)?-maven-plugin$/.test(artifactOf(plugin));
}

export function isSpringPlugin(plugin: XmlElement): boolean {
  return artifactOf(plugin) === "spring-boot-maven-plugin";
}
