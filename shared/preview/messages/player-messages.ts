import type { Location } from "../../errors/problem";
import type { Question, Reply } from "../protocol/controls";
import type { Input } from "../protocol/input";
import type { Program, Start } from "../protocol/program";
import type { Update } from "../protocol/update";

/** Each is answered by one `update`, `reply` or `broken`. */
export type ToPlayer =
  /** `replay` brings a new player to where a lost one was. Its updates are dropped. */
  | { kind: "open"; program: Program; start: Start; replay: Input[] }
  | { kind: "ask"; question: Question }
  | { kind: "input"; input: Input };

export type FromPlayer =
  | { kind: "ready" }
  /** The line that is being run, in case the player never comes back from it. */
  | { kind: "line"; at: Location }
  /** It has been parsing or replaying, which is no time of the demo's. */
  | { kind: "progress" }
  /** It is still counting steps, so its own limits will end the turn. */
  | { kind: "working" }
  | { kind: "update"; update: Update }
  | { kind: "reply"; reply: Reply }
  | { kind: "broken"; message: string };
