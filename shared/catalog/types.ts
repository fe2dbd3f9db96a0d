import type { Location, Problem } from "../errors/problem";

export type SourcePosition = "PRIMARY" | "SECONDARY" | "DEFAULT";

export interface DemoSource {
  /** The file, or the path that was tried when it is missing. */
  path: string;
  caption: string;
  language: string;
  missing?: true;
  /** The GitHub address of a file that is not in this repository and can be fetched. */
  url?: string;
  condition?: string;
  position: SourcePosition;
  declaredAt: Location;
}

export interface DemoHelp {
  rendererClass: string;
  rendererAt: Location;
  tooltip: string;
  icon: string;
}

export interface Demo {
  /** Unique in the catalog and the same from ref to ref: the class name, if that is enough. */
  id: string;
  className: string;
  title: string;
  /** What its tab says: the words that the author wrote for readers. */
  label: string;
  route: string | null;
  aliases: string[];
  /** The module's folder; empty for the root. */
  module: string;
  /** The class's declaration, or the `addDemo` call when the class is not in the repository. */
  declaredAt: Location;
  /** All declared sources, whatever their conditions say. */
  sources: DemoSource[];
  help: DemoHelp | null;
}

export interface Group {
  id: string;
  kind: "tabbed" | "routes";
  className: string | null;
  title: string;
  route: string | null;
  module: string;
  declaredAt: Location | null;
  /** The tab bar is hidden while there is one tab. */
  autoVisibility: boolean;
  githubLink: string | null;
  githubBranch: string | null;
  demos: Demo[];
}

export interface Module {
  folder: string;
  name: string;
  /** From the build file; null when it names none. */
  vaadinVersion: string | null;
  /** The Maven profiles that set `vaadin.version`. */
  profiles: { id: string; vaadinVersion: string }[];
}

export interface Addon {
  name: string;
  version: string | null;
  licence: string | null;
  groupId: string | null;
  artifactId: string | null;
}

export interface Catalog {
  addon: Addon | null;
  modules: Module[];
  groups: Group[];
  problems: Problem[];
}

export interface RelatedFile {
  path: string;
  /** `stylesheet` and `script` are loaded by the page; `asset` is an image or a link's target. */
  kind: "class" | "stylesheet" | "script" | "template" | "asset";
  themeFor?: string;
}

export interface Related {
  /** Classes first, then resources in Vaadin's load order. */
  files: RelatedFile[];
  /** npm packages and web addresses: named, never fetched. */
  external: string[];
  problems: Problem[];
}

export interface Fact {
  label: string;
  value: string;
  at: Location | null;
}

export interface About {
  theme: Fact;
  shell: Fact[];
}
