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
  entries: ScriptEntry[];
  packages: DeclaredPackage[];
}

/** What one demo needs, as far as its Java source tells. */
export interface DemoScripts {
  module: string;
  look: Look;
  /** The Vaadin version that the build names, if Preview has no components of its major. */
  otherVersion: string | null;
  entries: ScriptEntry[];
  /** It has JavaScript in its Java: `executeJs` or an event filter. */
  inlineScripts: boolean;
}

export interface ScriptProblem {
  code: string;
  message: string;
  at?: Location;
}

/** Whether only a change in the repository can mend it, so that trying again is of no use. */
export function isLasting({ code }: ScriptProblem): boolean {
  return /^(script-syntax|import-|commercial-component|needs-network|package-(name|not-registry)$)/.test(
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

export interface ScriptBundle {
  /** Changes whenever the code does. */
  id: string;
  /** A CommonJS module whose exports load the entries, by their ids. */
  own: string;
  /** Likewise for what `own` imports from packages, by specifier. */
  packages: string;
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

export type BundleCode = Pick<ScriptBundle, "id" | "own" | "packages">;

/** What the frame loads before it draws a demo. */
export interface ScriptRun {
  bundle: BundleCode;
  entries: ScriptEntry[];
}

export interface ScriptSetup {
  frame: FrameKind;
  run: ScriptRun | null;
}

export function needsScripts({ entries, inlineScripts }: DemoScripts): boolean {
  return entries.length > 0 || inlineScripts;
}
