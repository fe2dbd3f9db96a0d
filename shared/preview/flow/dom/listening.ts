import type { Site } from "../../language/values/machine";
import type { Json, JsonObject } from "../../protocol/json";
import type { DebouncePhase, DomListener } from "../../protocol/update";

export interface DomEventFacts {
  type: string;
  /** By expression. */
  data: JsonObject;
  phase: DebouncePhase;
}

/** What a listener asks of the browser. */
export type DomOptions = Omit<DomListener, "id" | "type">;

export interface Listening {
  /** After changing it, `touch` the element. */
  wire: DomListener;
  handle: (event: DomEventFacts) => void;
  /** It hears a disabled element too. */
  whenDisabled: boolean;
  /** Where the repository's listener is written, if it stands for one. */
  site: Site | undefined;
  remove: () => void;
}

export interface PropertyChange {
  name: string;
  /** Undefined where the property is not set. */
  value: Json | undefined;
  oldValue: Json | undefined;
  fromClient: boolean;
}

/** A method of `element.$server`. What it returns settles the browser's promise. */
export interface Callable {
  run: (...args: Json[]) => Json | void;
  whenDisabled?: boolean;
}
