import type { Location } from "../errors/problem";

export type VaadinMajor = 24 | 25;
export type VaadinTheme = "lumo" | "aura" | "base";

/** Which of Vaadin's components a demo is drawn with. */
export interface Look {
  vaadin: VaadinMajor;
  theme: VaadinTheme;
}

/** Demos can share a frame for as long as this stays the same. */
export interface FrameKind extends Look {
  /** The id of the bundle that the frame runs; null for a frame that can run none. */
  scripts: string | null;
}

/** Something that an annotation, or a call on the page, asks the browser to load. */
export interface ScriptEntry {
  /** Unique in its plan. */
  id: string;
  /** A `classic` script is served as it is, and runs in the global scope. */
  kind: "module" | "classic" | "style";
  /** As the Java source has it. */
  reference: string;
  /** For a style: the attributes of its `@CssImport`. */
  use?: StyleUse;
  at: Location;
  /** An export has it only for edits, or for the components of a profile. If it fails, the export does not. */
  isSpare?: true;
}

/** Whether the frame loads it from the web root, so that it is no part of a bundle. */
export function isServed({ kind, reference }: ScriptEntry): boolean {
  return kind !== "style" && /^(?!frontend:)([a-z][a-z\d+.-]*:|\/)/i.test(reference);
}

export interface StyleUse {
  themeFor?: string;
  id?: string;
  include?: string;
}

export interface DeclaredPackage {
  name: string;
  /** A version or a range. */
  version: string;
}

/** What one bundle is made of. It serves all demos of one Maven or Gradle module. */
export interface ScriptPlan {
  module: string;
  vaadin: VaadinMajor;
  /** The frontend folders of its application, in the order in which imports are looked up. */
  frontend: readonly string[];
  entries: ScriptEntry[];
  packages: DeclaredPackage[];
  assets?: PackageAssets[];
  /** The Maven libraries whose frontend files it may import. */
  libraries?: readonly { module: string; jar: string }[] | undefined;
}

/** Files of a package that the build copies into the web root. */
export interface PackageAssets {
  package: string;
  /** A glob inside the package. One that ends in `**` keeps the folders below it. */
  pattern: string;
  /** A folder of the web root. */
  to: string;
  at: Location;
}

/** Stands for an entry's id where a bundle lists the problems of its `PackageAssets`. */
export const ASSETS = "assets";

/** What one demo needs, as far as its Java source tells. */
export interface DemoScripts {
  module: string;
  look: Look;
  /** The Vaadin version that the build names, if Preview has no components of its major. */
  otherVersion: string | null;
  entries: ScriptEntry[];
  /** It has JavaScript in its Java: `executeJs` or an event filter. */
  inlineScripts: boolean;
  /** Its web root has files of packages. */
  packageAssets?: boolean;
}

export interface ScriptProblem {
  code: string;
  message: string;
  at?: Location;
}

/** Whether only a change in the repository can mend it, so that trying again is of no use. */
export function isLasting({ code }: ScriptProblem): boolean {
  return /^(script-syntax|bundler-limit|import-|commercial-component|needs-network|package-(name|not-registry)$)/.test(
    code,
  );
}

export interface Licence {
  /** With its version. */
  name: string;
  identifier: string;
  text: string;
}

/** A bundle's imports that start with this are answered by the frame, at run time. */
export const FROM_FRAME = "frame:";

/** Where a stage's code came from. */
export interface Places {
  /** Paths in the repository, and `name@version/path` for a package's files. */
  files: string[];
  /** As in a source map, with lines alone. */
  mappings: string;
}

/** What the frame runs. `open-bundle.ts` tells how. */
export interface BundleCode {
  /** Changes whenever the code does. */
  id: string;
  /** The repository's code. */
  own: string;
  /** What `own` imports from packages. */
  packages: string;
  places: Record<"own" | "packages", Places>;
  /** By the id of an entry: the repository's files and the packages, as `name@version`, that it imports. */
  reached: Record<string, string[]>;
  /** The files of `PackageAssets` in Base64, by their paths in the web root. */
  served: Record<string, string>;
}

export interface ScriptBundle extends BundleCode {
  /** The repository's files that went into it. */
  files: string[];
  /** The packages that went into it, each with its version. */
  packageNames: string[];
  /** By the id of the entry that they keep from working. */
  problems: Record<string, ScriptProblem[]>;
  /** Where another version of a package was taken than the one asked for. */
  notes: string[];
  licences: Licence[];
}

/** What the frame loads before it draws a demo. */
export interface ScriptRun {
  bundle: BundleCode;
  entries: ScriptEntry[];
}

export interface ScriptSetup {
  frame: FrameKind;
  run: ScriptRun | null;
}

export function needsScripts({ entries, inlineScripts, packageAssets }: DemoScripts): boolean {
  return entries.length > 0 || inlineScripts || packageAssets === true;
}
