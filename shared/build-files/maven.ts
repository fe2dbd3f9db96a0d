import type { XmlElement } from "@rgrove/parse-xml";
import { versionParts } from "../pipeline/condition";
import type { BuildFolder, Scope } from "./build-source";
import {
  activeSections,
  child,
  childrenNamed,
  childText,
  inheritedText,
  interpolate,
  type PomChain,
} from "./pom";
import { isVaadinArtifact } from "./vaadin-artifacts";

export function mavenVaadinVersion(chain: PomChain): string | undefined {
  const property = inheritedText(chain, "properties", "vaadin.version");
  if (versionParts(property ?? "").length > 0) return property;
  const sections = activeSections(chain);
  const places = [["dependencyManagement", "dependencies"], ["dependencies"]].flatMap((names) =>
    sections.map((pom) => child(pom, ...names)),
  );
  for (const list of [...places, ...pluginLists(chain)]) {
    for (const written of mayBeVaadins(list)) {
      const [group = "", name = "", version = ""] = written.map((text) => interpolate(chain, text));
      if (isVaadinArtifact(group, name, version)) return version;
    }
  }
  return undefined;
}

const candidates = new WeakMap<XmlElement, string[][]>();

/** The group, name and version of each artifact, as written. Many modules ask for a parent's. */
function mayBeVaadins(list: XmlElement | undefined): string[][] {
  if (!list) return [];
  const found =
    candidates.get(list) ??
    childrenNamed(list)
      .filter((artifact) => child(artifact, "version"))
      .map((artifact) =>
        ["groupId", "artifactId", "version"].map((part) => childText(artifact, part) ?? ""),
      )
      .filter(([group = ""]) => /^com\.vaadin$|\$/.test(group));
  candidates.set(list, found);
  return found;
}

/** The encoding in which the compiler, or for other files the resources plugin, reads. */
export function mavenEncoding(chain: PomChain, isJava: boolean): string | undefined {
  const settings = configurationsOf(chain, `maven-${isJava ? "compiler" : "resources"}-plugin`);
  const fromArguments = (setting: XmlElement): string | undefined =>
    childText(setting, "compilerArguments", "encoding") ??
    /-encoding\s+(\S+)/.exec(
      [child(setting, "compilerArgument"), ...childrenNamed(child(setting, "compilerArgs"))]
        .map((argument) => argument?.text)
        .join(" "),
    )?.[1];
  return [
    ...settings.map((setting) => childText(setting, "encoding") ?? fromArguments(setting)),
    ...["encoding", "project.build.sourceEncoding", "maven.compiler.encoding"].map((name) =>
      inheritedText(chain, "properties", name),
    ),
  ]
    .map((text) => interpolate(chain, text ?? ""))
    .find((text) => text !== "" && !text.includes("${"));
}

export function mavenFolders(chain: PomChain): BuildFolder[] {
  const builds = activeSections(chain).flatMap((pom) => child(pom, "build") ?? []);
  const nearest = (name: string): XmlElement | undefined =>
    builds.map((build) => child(build, name)).find(Boolean);
  const folders: BuildFolder[] = [];
  const add = (holds: BuildFolder["holds"], scope: Scope, element?: XmlElement): void => {
    const written = childText(element, "directory") ?? childText(element);
    const folder = interpolate(chain, written ?? "").replace(
      /^\$\{(project\.|pom\.)?basedir\}/,
      ".",
    );
    if (folder === "" || folder.includes("${") || folder.startsWith("/")) return;
    const target = interpolate(chain, childText(element, "targetPath") ?? "");
    folders.push({ holds, scope, folder, target });
  };

  add("java", "main", nearest("sourceDirectory"));
  add("java", "test", nearest("testSourceDirectory"));
  for (const each of childrenNamed(nearest("resources"))) add("resources", "main", each);
  for (const each of childrenNamed(nearest("testResources"))) add("resources", "test", each);
  // Maven 4's form.
  for (const each of childrenNamed(nearest("sources"))) {
    const holds = childText(each, "lang") === "resources" ? "resources" : "java";
    add(holds, childText(each, "scope") === "test" ? "test" : "main", child(each, "directory"));
  }
  for (const plugin of pluginsNamed(chain, "build-helper-maven-plugin")) {
    for (const execution of childrenNamed(child(plugin, "executions"))) {
      const scope = /add-test/.test(childText(execution, "goals") ?? "") ? "test" : "main";
      const listed = (name: string): XmlElement[] =>
        [execution, plugin].flatMap((owner) => childrenNamed(child(owner, "configuration", name)));
      for (const each of listed("sources")) add("java", scope, each);
      for (const each of listed("resources")) add("resources", scope, each);
    }
  }
  for (const setting of configurationsOf(chain, "vaadin-maven-plugin", "flow-maven-plugin")) {
    add("frontend", "main", child(setting, "frontendDirectory"));
  }
  for (const setting of configurationsOf(chain, "maven-war-plugin")) {
    add("webapp", "main", child(setting, "warSourceDirectory"));
  }
  const jetty = ["", "ee10-", "ee11-"].map((edition) => `jetty-${edition}maven-plugin`);
  for (const setting of configurationsOf(chain, ...jetty)) {
    const webApp = child(setting, "webApp") ?? child(setting, "webAppConfig");
    for (const each of childrenNamed(child(webApp, "resourceBases"))) add("webapp", "main", each);
  }
  return folders;
}

function pluginLists(chain: PomChain): (XmlElement | undefined)[] {
  return activeSections(chain).flatMap((pom) => [
    child(pom, "build", "plugins"),
    child(pom, "build", "pluginManagement", "plugins"),
  ]);
}

function pluginsNamed(chain: PomChain, ...names: string[]): XmlElement[] {
  return pluginLists(chain)
    .flatMap((list) => childrenNamed(list))
    .filter((plugin) => names.includes(childText(plugin, "artifactId") ?? ""));
}

function configurationsOf(chain: PomChain, ...names: string[]): XmlElement[] {
  return pluginsNamed(chain, ...names)
    .flatMap((plugin) => [...childrenNamed(child(plugin, "executions")), plugin])
    .flatMap((owner) => child(owner, "configuration") ?? []);
}
