import type { Location } from "../../errors/problem";

/** A number is its decimal text, a date its ISO text and an enum's constant its name. */
export type ControlValue = string | boolean | readonly string[] | null;

export type ControlKind =
  | "switch"
  | "text"
  | "whole-number"
  | "number"
  | "date"
  | "time"
  | "date-time"
  | "list"
  | "variants";

/** One property of a component. */
export interface Control {
  /** As its setter spells it: `LeftLabel`. */
  name: string;
  kind: ControlKind;
  /** Undefined where it has no getter and nothing has set it, or where it is not known. */
  value: ControlValue | undefined;
  options: string[];
  /** The simple name of the class that declares its setter. */
  owner: string;
  /** Where the demo sets it. */
  at: Location | null;
  /** The expression that gives its value, if that is no literal. It cannot be changed then. */
  computed: string | null;
}

/** Names a component in a way that outlasts an edit: the nth of its class, in the tree's order. */
export type ComponentKey = string;

export interface ListedComponent {
  key: ComponentKey;
  node: number;
  label: string;
  at: Location;
}

export interface ControlSheet {
  /** Those that the demo's own code makes or sets up. */
  components: ListedComponent[];
  chosen: ListedComponent | null;
  /** How many components the chosen one's code makes. */
  alike: number;
  controls: Control[];
}

export interface TextChange {
  from: number;
  to: number;
  insert: string;
}

/** The changes are in order, and all their offsets are in `before`. */
export type SourceEdit =
  { path: string; before: string; changes: TextChange[] } | { refusal: string };

export interface Subject {
  /** The demo's own files, which a control may change. */
  paths: readonly string[];
  /** A component, or an element in or of one. */
  pick: ComponentKey | number | null;
}

export interface Change {
  name: string;
  value: ControlValue;
  /** The theme variant that `value` turns on or off. */
  variant?: string;
}

/** What the pane can ask of a running demo. */
export type Question = Subject & ({ kind: "sheet" } | { kind: "edit"; change: Change });

export interface Replies {
  sheet: ControlSheet;
  edit: SourceEdit;
}

export type Reply = Replies[Question["kind"]];
