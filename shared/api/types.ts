import type { Location, Problem } from "../errors/problem";

/** A Javadoc comment. Its HTML is the author's, and must be sanitised before it is drawn. */
export interface Doc {
  html: string;
  /** `subject` is the parameter of `@param`, or the exception of `@throws`. */
  tags: { name: string; subject: string; html: string }[];
}

export interface DemoLine extends Location {
  demoId: string;
}

export type MemberKind = "constructor" | "method" | "event" | "variant" | "constant" | "field";

export interface ApiMember {
  /** Unique in its class, and the same from ref to ref: `setItems(List)`. */
  id: string;
  name: string;
  kind: MemberKind;
  /** As declared, without `public`, annotations and a first value. */
  signature: string;
  /** Null for a field or a constant. */
  parameters: { name: string; type: string }[] | null;
  doc: Doc | null;
  deprecated: boolean;
  line: number;
  usedIn: DemoLine[];
}

/** A slot, a CSS part or a custom property. The default slot's name is empty. */
export interface ScriptFeature {
  name: string;
  doc: string;
}

export interface ElementApi {
  slots: ScriptFeature[];
  parts: ScriptFeature[];
  properties: ScriptFeature[];
}

/** What one declaration says, with nothing looked up. */
export interface DeclaredClass extends Location {
  className: string;
  /** With its outer classes: `Chart.Axis`. */
  name: string;
  kind: "class" | "interface" | "enum" | "record" | "annotation";
  signature: string;
  doc: Doc | null;
  deprecated: boolean;
  members: ApiMember[];
}

export interface ApiClass extends DeclaredClass {
  /** False for a hidden class that is listed only since a public one inherits from it. */
  isPublic: boolean;
  isComponent: boolean;
  tag: string | null;
  element: ElementApi;
  /** Its supertypes among the add-on's classes, the nearest first. */
  ancestors: string[];
  /** The supertypes that those name outside the add-on, as written. */
  foreignAncestors: string[];
  /** The enums that hold its theme variants. */
  variantClasses: string[];
  usedIn: DemoLine[];
}

export interface Api {
  classes: ApiClass[];
  /** Why a class or some of its members may be missing. */
  problems: Problem[];
  /** In an export: those of the classes' files whose text the page holds. */
  held?: string[];
  /** The page holds only some demos, so it cannot tell what no demo shows. */
  isPartial?: boolean;
}

/** One of the add-on's names, where a source writes it. */
export interface NameUse {
  line: number;
  /** As the line spells it. */
  word: string;
  className: string;
  /** A member's id; null for the class itself. */
  member: string | null;
}

/** A top-level class of the repository that a source names. */
export interface NamedClass {
  className: string;
  path: string;
  /** It is no part of the add-on's jar, so whoever copies the source does not have it. */
  isHelper: boolean;
  /** For a helper, what `import static Helper.*` brings in. */
  statics: string[];
}

export interface SourceFacts {
  packageName: string;
  names: NameUse[];
  classes: NamedClass[];
}

/** Markup of the repository, which must be sanitised before it is drawn. */
export interface Document {
  path: string;
  html: string;
  /** By the address that the markup gives. */
  pictures: { address: string; path: string; dataUrl: string }[];
}

export interface Installation {
  artifacts: { groupId: string; artifactId: string }[];
  /** The latest release; null if there is none. */
  version: string | null;
  /** The tag that names it; null if only the build does. */
  tag: string | null;
  /** The version that is being read. */
  buildVersion: string | null;
  repositories: { id: string; url: string }[];
}

export interface Overview {
  name: string | null;
  description: string | null;
  readme: Document | null;
  licenceName: string | null;
  licence: { path: string; text: string } | null;
  installation: Installation | null;
  /** The default one first. */
  vaadinVersions: { version: string; profile: string | null }[];
  /** The files that could not be read, each with the cause. */
  unread: { path: string; reason: string }[];
}

/** What an export holds for the overview, the API pages and the source's names. */
export interface ExportedApi {
  api: Api;
  overview: Overview;
  sources: [path: string, SourceFacts][];
}
