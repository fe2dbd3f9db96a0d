import type { Location } from "../../errors/problem";
import type { FileLines } from "../../places/highlight";
import type { Json } from "./json";

/** The element of the `UI`. The frame has it from the start; the view and overlays are its children. */
export const BODY = 0;

/** An address that stands for a file on the classpath: `classpath:images/a.png`. */
export const CLASSPATH = "classpath:";

/** How the address of a file starts whose content the demo's Java makes when it is asked for. */
export const SERVER = "VAADIN/dynamic/resource/";

export interface Trigger {
  on: "hover" | "click";
  /** As the demo passes it; null turns the highlight off. */
  target: string | null;
  at: Location;
}

export interface Setting {
  name: string;
  value: string;
  /** The value is not known, so this is the expression as the demo writes it. */
  written?: true;
}

/** Stands for a component that needs its own JavaScript, or whose class is not at hand. */
export interface Card {
  tag: string | null;
  settings: Setting[];
  source: Location | null;
}

export type DebouncePhase = "leading" | "intermediate" | "trailing";

export interface DomListener {
  /** Unique in the run. */
  id: number;
  type: string;
  /**
   * JavaScript expressions over `event` and `element`, whose values go with the event. Those of the
   * engine's own components are plain paths, such as `event.detail.value`, which need no `eval`.
   */
  data?: string[];
  /** Properties of the element whose values go with the event. */
  sync?: string[];
  /** A JavaScript expression: the listener hears only the events for which it holds. */
  filter?: string;
  /** A filter that needs no `eval`: `event.key` or `event.code` is one of `keys`, in any case. */
  key?: { keys: string[]; modifiers: string[] };
  debounce?: { ms: number; phases: DebouncePhase[] };
  preventDefault?: true;
  stopPropagation?: true;
}

/** A child that is in no list of children: a connector places it, or a template has it already. */
export interface VirtualChild {
  id: number;
  /** It is the element with this `id` attribute in its parent's shadow root. */
  inTemplate?: string;
  /** It is the `flow-content-container` with this `name` attribute, which React renders. */
  named?: string;
}

/** What is new about one element. Records hold the changed entries, and lists are whole. */
export interface NodeChange {
  id: number;
  /**
   * Only on an element that the frame does not have. `tag` is an element's name, `#text`, or
   * `#unknown` for text that is not known. `type` is the simple name of the Java class. `base` is the
   * tag of the Vaadin component that the class extends, if it has another tag of its own: that is
   * drawn in its place while scripts are off.
   */
  create?: { tag: string; type: string; base?: string };
  /** Of a `#text`. */
  text?: string;
  /** With `class`, `theme`, `slot`, `disabled` and `hidden`. Null removes one. */
  attributes?: Record<string, string | null>;
  /** May hold `NodeReference`s. `innerHTML` is markup, to be cleaned while scripts are off. */
  properties?: Record<string, Json>;
  removedProperties?: string[];
  /** By CSS name. Null removes one. */
  style?: Record<string, string | null>;
  children?: number[];
  virtualChildren?: VirtualChild[];
  /** The children of a shadow root that Java attached. */
  shadowChildren?: number[];
  listeners?: DomListener[];
  /** The methods of the element's `$server`. */
  callables?: string[];
  /**
   * Only for a Polymer template: the callables that become methods of the element itself, each with
   * the expressions that give its arguments.
   */
  handlers?: Record<string, string[]>;
  /** A card is drawn in the element's place. It comes with `create`, and again when it changes. */
  card?: Card;
  /** The code that creates and configures it, the demo's own file first. */
  lines?: FileLines[];
  triggers?: Trigger[];
}

/** Runs after all of an update's node changes, in order. Arguments may hold `NodeReference`s. */
export type ScriptCall = {
  /** `this`; null for the page. */
  node: number | null;
  args: Json[];
  /** Java waits for the result: answer with a `result` input. */
  result?: number;
  /** The repository's line that asked for it; null for the engine's own components. */
  from: Location | null;
} & (
  | {
      kind: "function";
      /** A path from the element, such as `focus` or `$connector.set`. */
      name: string;
    }
  | {
      /** Sent only while scripts are on. */
      kind: "script";
      /** A function's body, over `$0`, `$1` and so on. */
      code: string;
    }
);

/** Settles the promise of a `$server` call. */
export interface Answer {
  promise: number;
  ok: boolean;
  value: Json;
}

/** What the demo does outside its frame. */
export type Effect =
  /** Select that demo, and start it with this `location`. */
  | { kind: "navigate"; demoId: string; location: string }
  | { kind: "highlight"; target: string | null }
  /** The demo would open or go to an address that is none of its routes. */
  | { kind: "leave"; url: string }
  /**
   * Offer the reader a file. `url` is a `data:` address with its bytes, or that of a file which the
   * repository has: on the class path, or in the web root.
   */
  | { kind: "download"; name: string; type: string; url: string };

/** What the reader can choose about the application around the view. See `Start`. */
export interface Choices {
  /** The simple names of the view's layouts, the outermost first, also while they are hidden. */
  layouts: string[];
  /** The language tags that the application has translations for. */
  locales: string[];
}

/** Something that the preview leaves out or takes for granted. */
export interface Remark {
  kind: "gave-up" | "needs-scripts" | "needs-server" | "assumed" | "sample-data";
  lines: FileLines;
  /** The statement, shortened. */
  code: string;
  reason: string;
}

/** An exception that nothing caught, or a limit that was reached. The demo stays usable. */
export interface Failure {
  kind: "exception" | "limit";
  message: string;
  at: Location;
}

/** A listener of the repository that an input ran. */
export interface ListenerRun {
  lines: FileLines;
  /** It ran to its end, and gave up on nothing. */
  complete: boolean;
}

/** A style sheet or script that Java adds while it runs, through `Page`. */
export interface Dependency {
  kind: "stylesheet" | "script" | "module";
  url: string;
}

/** An event that a component fired, or a line that Java or a script printed. */
export interface LogEntry {
  kind: "event" | "java" | "script";
  text: string;
  at: Location | null;
}

/** All that the start, or one input, brought about. */
export interface Update {
  /** Create every new element first: a change may name one that comes later in the list. */
  nodes: NodeChange[];
  /** Elements to forget. One that is attached again is created again, with the same id. */
  removed: number[];
  calls: ScriptCall[];
  answers: Answer[];
  effects: Effect[];
  /** Those of this turn, each once. */
  remarks: Remark[];
  failures: Failure[];
  ran: ListenerRun[];
  /** The repository's component classes that are in use for the first time, by qualified name. */
  classes: string[];
  dependencies: Dependency[];
  /** The demo waits for time to pass: send a `tick` after this many milliseconds. */
  wakeIn: number | null;
  /** Left out if nothing was fired or printed. */
  log?: LogEntry[];
  /** Only in the first update. */
  choices?: Choices;
}

/** The frame fires it on a Polymer template when any of its properties has changed. */
export const MODEL_CHANGED = "model-changed";
